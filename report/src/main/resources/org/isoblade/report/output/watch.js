const banner = document.createElement("section");
banner.className = "warnings";
banner.id = "watch-error";
banner.setAttribute("role", "alert");
banner.hidden = true;
element(banner, "h2", "The case cannot be solved as saved. Below is the last good result.");
const bannerText = element(banner, "pre");
document.querySelector("main").prepend(banner);

/** Called by the polled script. Edition 0 means that watching has ended. */
function watched(status) {
  if (status.edition === 0 && !status.error) {
    clearInterval(polling);
  } else if (status.edition > edition) {
    history.replaceState(document.body.dataset.units, "");
    location.reload();
  } else if (bannerText.textContent !== status.error) {
    bannerText.textContent = status.error;
    banner.hidden = !status.error;
  }
}

const polling = setInterval(() => {
  const script = element(document.head, "script");
  script.onload = script.onerror = () => script.remove();
  script.src = `watch.js?${Date.now()}`;
}, 300);

if (history.state) {
  document.querySelector(`#units [value="${history.state}"]`).click();
}
