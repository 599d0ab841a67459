/** A module with one typed nil, which shows only across its files. */

export const VALIDATE = `package shop

type FieldError struct{ Field string }

func (e *FieldError) Error() string { return e.Field + " is missing" }

func validate(name string) *FieldError {
	if name == "" {
		return &FieldError{Field: "name"}
	}
	return nil
}
`;

export const buggy = (name) => `
func ${name}(name string) error {
	return validate(name)
}
`;

export const CLEAN_SHOP = { "go.mod": "module example.com/shop\n\ngo 1.22\n", "validate.go": VALIDATE };
export const SHOP = { ...CLEAN_SHOP, "save.go": `package shop\n${buggy("Save")}` };

export function within(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
}
