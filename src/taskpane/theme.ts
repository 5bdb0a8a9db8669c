/** Sets the light or dark theme now and whenever it may have changed. `hostIsDark` overrules the system's choice. */
export function followTheme(
  hostIsDark: () => boolean | undefined = () => undefined,
  onChange?: (isDark: boolean) => void,
): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = (): void => {
    const isDark = hostIsDark() ?? system.matches;
    const theme = isDark ? "dark" : "light";
    if (document.documentElement.dataset.theme === theme) return;
    document.documentElement.dataset.theme = theme;
    onChange?.(isDark);
  };
  apply();
  system.addEventListener("change", apply);
  // Excel raises no event when its theme changes.
  window.addEventListener("focus", apply);
}
