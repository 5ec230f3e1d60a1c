// Swagger UI calls this with each response. After a login, it fills in "Authorize".
function keepToken(response) {
  if (response.ok && /\/api\/auth\/(login|refresh)$/.test(response.url)) {
    window.ui.preauthorizeApiKey("bearer", response.body.accessToken);
  }
  if (response.ok && /\/api\/auth\/logout$/.test(response.url)) {
    window.ui.authActions.logout(["bearer"]);
  }
  return response;
}

// Swagger UI opens each link of the introduction in a new tab, which would not have the token.
document.addEventListener("click", event => {
  const link = event.target.closest('.info a[href*="#/"]');
  if (!link) return;
  event.preventDefault();
  const [, tag, operation] = link.hash.split("/");
  window.ui.layoutActions.show(["operations-tag", tag], true);
  window.ui.layoutActions.show(["operations", tag, operation], true);
  setTimeout(() => document.getElementById(`operations-${tag}-${operation}`).scrollIntoView());
});
