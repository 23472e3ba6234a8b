const button = document.querySelector("#print");
button?.removeAttribute("hidden");
button?.addEventListener("click", () => window.print());
