// Declarations writes the installed standard library's API as Go declarations without bodies or comments.
//
//	go run ./declarations FOLDER
package main

import (
	"fmt"
	"go/token"
	"go/types"
	"log"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"nilbot/scripts/load"
)

var systems = []string{"linux", "darwin", "windows"}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: declarations FOLDER")
	}
	folder := os.Args[1]
	apis := map[string]api{}
	paths := map[string]bool{}
	for _, system := range systems {
		apis[system] = collect(system, "amd64", "std")
		for path := range apis[system] {
			paths[path] = true
		}
	}
	check(os.RemoveAll(folder))
	for path := range paths {
		writePackage(filepath.Join(folder, path), path, apis)
	}
	for path, pkg := range collect("js", "wasm", "syscall/js") {
		if !paths[path] && (path == "syscall/js" || strings.HasPrefix(path, "internal/")) {
			writeFile(filepath.Join(folder, path, "api.go"), "", pkg, slices.Collect(maps.Keys(pkg.declarations)))
		}
	}
	check(os.WriteFile(filepath.Join(folder, "VERSION"), []byte(runtime.Version()+"\n"), 0o644))
}

func collect(system, architecture, pattern string) api {
	found := api{}
	env := []string{"GOOS=" + system, "GOARCH=" + architecture, "CGO_ENABLED=0"}
	collector := newCollector(found)
	check(load.Each(load.Config{Fset: token.NewFileSet(), Env: env, Args: []string{pattern}}, func(pkg *load.Package) {
		if len(pkg.Errors) > 0 {
			log.Fatalf("%s on %s: %v", pkg.ImportPath, system, pkg.Errors[0])
		}
		if isPublic(pkg.Types) {
			collector.addPackage(pkg.Types)
		}
	}))
	return found
}

func isPublic(pkg *types.Package) bool {
	parts := strings.Split(pkg.Path(), "/")
	return !slices.Contains(parts, "internal") && parts[0] != "vendor"
}

// writePackage puts each declaration into the file for exactly the systems that have it.
func writePackage(folder, path string, apis map[string]api) {
	merged := newPackageAPI("")
	holders := map[string][]string{}
	for _, system := range systems {
		if pkg := apis[system][path]; pkg != nil {
			merged.name = pkg.name
			maps.Copy(merged.declarations, pkg.declarations)
			for text := range pkg.declarations {
				holders[text] = append(holders[text], system)
			}
		}
	}
	groups := map[string][]string{strings.Join(systems, "-"): nil}
	for text, names := range holders {
		key := strings.Join(names, "-")
		groups[key] = append(groups[key], text)
	}
	for key, texts := range groups {
		if names := strings.Split(key, "-"); len(names) == len(systems) {
			writeFile(filepath.Join(folder, "api.go"), "", merged, texts)
		} else {
			writeFile(filepath.Join(folder, key+".go"), constraint(path, names), merged, texts)
		}
	}
}

// constraint lets other systems have Linux's declarations, except in package syscall, where they differ too much.
func constraint(path string, names []string) string {
	if path == "syscall" || names[0] != "linux" {
		return strings.Join(names, " || ")
	}
	var excluded []string
	for _, system := range systems {
		if !slices.Contains(names, system) {
			excluded = append(excluded, "!"+system)
		}
	}
	return strings.Join(excluded, " && ")
}

func writeFile(path, constraint string, pkg *packageAPI, texts []string) {
	var out strings.Builder
	if constraint != "" {
		fmt.Fprintf(&out, "//go:build %s\n\n", constraint)
	}
	fmt.Fprintf(&out, "package %s\n", pkg.name)
	imports := map[string]bool{}
	for _, text := range texts {
		for _, spec := range pkg.declarations[text] {
			imports["import "+spec] = true
		}
	}
	slices.Sort(texts)
	for _, line := range append(slices.Sorted(maps.Keys(imports)), texts...) {
		fmt.Fprintln(&out, line)
	}
	check(os.MkdirAll(filepath.Dir(path), 0o755))
	check(os.WriteFile(path, []byte(out.String()), 0o644))
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
