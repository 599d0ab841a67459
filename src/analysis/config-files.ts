/** Where the configuration lives, and where people put it by mistake. Paths count from the repository's root. */

/** The first that exists applies. */
export const CONFIG_FILES: readonly string[] = [".github/nilbot.yml", ".github/nilbot.yaml"];
/** The folders in which `isMisplacedConfig` looks. */
export const CONFIG_LIKE_FOLDERS = ["", ".github", ".config"];

const CONFIG_LIKE =
  /^(?:\.github\/|\.config\/)?\.?nil-?bot(?:rc(?:\.\w+)?|(?:\.config)?\.(?:ya?ml(?:\.\w+)?|json|toml))$/i;

export function isMisplacedConfig(path: string): boolean {
  return CONFIG_LIKE.test(path) && !CONFIG_FILES.includes(path);
}

/** Completes a sentence that starts with the file's name. */
export const NOT_READ = "is not read; nilbot's configuration is `.github/nilbot.yml`.";
