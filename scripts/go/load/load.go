// Package load type-checks packages from source with go/types, as the go command selects them.
package load

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// A Package is an entry of `go list -json` and the result of checking it.
type Package struct {
	ImportPath string
	Dir        string
	ForTest    string
	DepOnly    bool
	GoFiles    []string
	CgoFiles   []string
	ImportMap  map[string]string
	Module     *struct{ GoVersion string }

	Types  *types.Package `json:"-"`
	Files  []*ast.File    `json:"-"`
	Info   *types.Info    `json:"-"` // nil where bodies were left out
	Errors []error        `json:"-"`
}

// A Config says what to load.
type Config struct {
	Fset *token.FileSet
	Dir  string
	Env  []string
	// Args are flags and patterns for `go list`.
	Args []string
	// WithBodies says whether to check a package's function bodies and keep its Info.
	WithBodies func(*Package) bool
}

// Each calls visit on every package, dependencies first.
func Each(config Config, visit func(*Package)) error {
	list := exec.Command("go", append([]string{"list", "-e", "-json", "-deps"}, config.Args...)...)
	list.Dir, list.Env, list.Stderr = config.Dir, append(os.Environ(), config.Env...), os.Stderr
	listing, err := list.Output()
	if err != nil {
		return fmt.Errorf("go list: %w", err)
	}
	checked := map[string]*types.Package{"unsafe": types.Unsafe}
	for decoder := json.NewDecoder(bytes.NewReader(listing)); decoder.More(); {
		pkg := new(Package)
		if err := decoder.Decode(pkg); err != nil {
			return err
		}
		isTestMain := strings.HasSuffix(pkg.ImportPath, ".test")
		if pkg.ImportPath == "unsafe" || isTestMain || len(pkg.GoFiles)+len(pkg.CgoFiles) == 0 {
			continue
		}
		pkg.check(config, checked)
		checked[pkg.ImportPath] = pkg.Types
		visit(pkg)
	}
	return nil
}

func (pkg *Package) check(config Config, checked map[string]*types.Package) {
	for _, name := range append(pkg.GoFiles, pkg.CgoFiles...) {
		file, err := parser.ParseFile(config.Fset, filepath.Join(pkg.Dir, name), nil, parser.SkipObjectResolution)
		if err != nil {
			pkg.Errors = append(pkg.Errors, err)
			continue
		}
		pkg.Files = append(pkg.Files, file)
	}
	if config.WithBodies != nil && config.WithBodies(pkg) {
		pkg.Info = &types.Info{
			Types: map[ast.Expr]types.TypeAndValue{},
			Defs:  map[*ast.Ident]types.Object{},
			Uses:  map[*ast.Ident]types.Object{},
		}
	}
	checker := types.Config{
		Importer:         importer{pkg.ImportMap, checked},
		FakeImportC:      true,
		IgnoreFuncBodies: pkg.Info == nil,
		Sizes:            types.SizesFor("gc", "amd64"),
		Error:            func(err error) { pkg.Errors = append(pkg.Errors, err) },
	}
	// A package that is built for a test is listed as "path [path.test]".
	path, _, _ := strings.Cut(pkg.ImportPath, " ")
	pkg.Types, _ = checker.Check(path, config.Fset, pkg.Files, pkg.Info)
}

type importer struct {
	renamed map[string]string
	checked map[string]*types.Package
}

func (imp importer) Import(path string) (*types.Package, error) {
	if actual, ok := imp.renamed[path]; ok {
		path = actual
	}
	if pkg := imp.checked[path]; pkg != nil {
		return pkg, nil
	}
	return nil, fmt.Errorf("package %s not found", path)
}
