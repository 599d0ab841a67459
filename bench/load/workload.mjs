/** Go source for the pull requests. Each adds one typed nil, and so must get one review with one comment. */

const FILES = 20;

export function repositoryFiles(name) {
  const files = Array.from({ length: FILES }, (_, n) => [`item${n}.go`, itemSource(name, n)]);
  return { "go.mod": `module example.com/${name}\n\ngo 1.22\n`, ...Object.fromEntries(files) };
}

/** No two have the same text, so that no cache can stand in for the work. A later `push` moves the mistake. */
export function changeWithMistake(name, serial, push = 0) {
  const source = `package ${name}
${"\n// Revised.\n".repeat(push)}
func Save${serial}(item *Item${serial % FILES}) error {
	return item.validate()
}
`;
  return { [`save${serial}.go`]: source };
}

function itemSource(name, n) {
  return `package ${name}

import "strings"

type Item${n} struct{ Name string }

type Item${n}Error struct{ Field string }

func (e *Item${n}Error) Error() string { return "invalid " + e.Field }

func (item *Item${n}) validate() *Item${n}Error {
	if strings.TrimSpace(item.Name) == "" {
		return &Item${n}Error{Field: "name"}
	}
	return nil
}
`;
}
