// Follows the system's light or dark until the reader picks one. It runs before the page is drawn, so nothing flashes.
{
  const root = document.documentElement;
  const withStorage = (use) => {
    try {
      use(localStorage);
    } catch {
      // Some browsers give no storage to a page on disk. The choice then lasts for this page.
    }
  };
  withStorage((storage) => {
    root.dataset.theme = storage.getItem("skript-theme") ?? "";
  });
  addEventListener("DOMContentLoaded", () => {
    document.getElementById("theme.switch").addEventListener("click", () => {
      const isDark = root.dataset.theme
        ? root.dataset.theme === "dark"
        : matchMedia("(prefers-color-scheme: dark)").matches;
      root.dataset.theme = isDark ? "light" : "dark";
      withStorage((storage) => storage.setItem("skript-theme", root.dataset.theme));
    });
  });
}
