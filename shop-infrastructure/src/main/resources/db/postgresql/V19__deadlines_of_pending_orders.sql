-- A pending order expires when its job is due. The job's data begins with {"input":{"orderId":"
-- and the order's id.
update shop_order
set pay_by = job.execution_time
from job
where status = 'PENDING'
  and task_name = 'expire-order'
  and cast(id as varchar) = substring(convert_from(task_data, 'UTF8') from 22 for 36);
