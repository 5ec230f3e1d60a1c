-- The requests that wrk sends. Its arguments are a kind, and the folder that has tokens and order ids.

local threads = {}
function setup(thread)
  table.insert(threads, thread)
  thread:set("number", #threads)
  thread:set("placed", 0)
end

local function lines(path)
  local all = {}
  for line in io.lines(path) do all[#all + 1] = line end
  return all
end

local function any(list) return list[math.random(#list)] end

local function as(token)
  return { Authorization = "Bearer " .. token, ["Content-Type"] = "application/json" }
end

function init(args)
  local kind, folder = args[1], args[2]
  local buyers, admin = lines(folder .. "/buyers"), lines(folder .. "/admin")[1]
  local orders = kind == "get" and lines(folder .. "/orders")
  local numbers = kind == "by-number" and lines(folder .. "/numbers")
  local run, sent = os.time() .. "-" .. number .. "-", 0
  math.randomseed(number)

  -- The same three ranges of products as in order.sql.
  local function order(choices, payment)
    local headers = as(any(buyers))
    sent = sent + 1
    headers["Idempotency-Key"] = math.random(1e9) .. "-" .. run .. sent
    return wrk.format("POST", "/api/orders", headers, string.format(
      [[{"items": [{"sku": "P%d", "quantity": 1}, {"sku": "P%d", "quantity": 1}, {"sku": "P%d", "quantity": 1}],
        "shippingAddress": {"street": "1 Main Street", "city": "Springfield", "country": "USA"},
        "shippingOption": "STANDARD", "paymentMethod": "%s"}]],
      999 + math.random(choices), math.random(1333, 1665), math.random(1666, 1999), payment or "INVOICE"))
  end

  -- A purchase is two requests. The answer to the first names the order that the second pays for.
  local unpaid = {}
  local function purchase()
    if #unpaid == 0 then return order(333, "CARD") end
    return wrk.format("POST", table.remove(unpaid) .. "/confirm", as(admin), [[{"paymentToken": "tok_ok"}]])
  end
  if kind == "purchase" then
    response = function(status, headers)
      if status ~= 201 then return end
      placed = placed + 1
      table.insert(unpaid, headers["Location"] or headers["location"])
    end
  end

  local function product() return "/api/products/P" .. math.random(1000, 1999) end

  make = ({
    ["order"] = function() return order(333) end,
    ["hot-order"] = function() return order(1) end,
    ["purchase"] = purchase,
    ["liveness"] = function() return wrk.format("GET", "/actuator/health/liveness") end,
    ["price"] = function() return wrk.format("GET", product() .. "/price") end,
    ["rare-word"] = function() return wrk.format("GET", "/api/products?q=zebras&sort=relevance") end,
    ["front-page"] = function() return wrk.format("GET", "/") end,
    ["list"] = function() return wrk.format("GET", "/api/orders", as(any(buyers))) end,
    ["to-ship"] = function() return wrk.format("GET", "/api/orders?status=PROCESSING", as(admin)) end,
    ["by-number"] = function() return wrk.format("GET", "/api/orders?q=" .. any(numbers), as(admin)) end,
    ["by-email"] = function() return wrk.format("GET", "/api/orders?q=" .. math.random(16) .. "@example.com", as(admin)) end,
    ["customers-by-name"] = function() return wrk.format("GET", "/api/customers?q=Wolkenstein+Jana", as(admin)) end,
    ["orders-by-name"] = function() return wrk.format("GET", "/api/orders?q=Wolkenstein+Jana", as(admin)) end,
    ["get"] = function() return wrk.format("GET", "/api/orders/" .. any(orders), as(admin)) end,
    ["restock"] = function() return wrk.format("POST", product() .. "/stock", as(admin), [[{"delta": -1}]]) end,
  })[kind]
end

function request() return make() end

function done(summary, latency)
  local e, orders = summary.errors, 0
  for _, thread in ipairs(threads) do orders = orders + thread:get("placed") end
  print(string.format("%d %d %d %.2f %.2f %d", summary.requests, e.connect + e.read + e.write + e.status + e.timeout,
    summary.requests / summary.duration * 1e6, latency:percentile(50) / 1000, latency:percentile(99) / 1000, orders))
end
