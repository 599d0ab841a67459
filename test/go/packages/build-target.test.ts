import { expect, test } from "vitest";
import { expectTypes, GO_MOD, open } from "../support.js";

const FILES = {
  "go.mod": GO_MOD,
  "a.go": "package m",
  "a_test.go": "package m",
  "b_test.go": "package m_test",
  "_draft.go": "package m",
  "os_linux.go": "package m",
  "os_windows.go": "package m",
  "os_darwin_arm64.go": "package m",
  "unix.go": "//go:build unix && !js\n\npackage m",
  "old.go": "// +build windows,!arm plan9\n\npackage m",
  "tagged.go": "//go:build integration\n\npackage m",
  "untagged.go": "//go:build !integration && go1.21\n\npackage m",
  "generate.go": "//go:build ignore\n\npackage main",
};

test.each([
  ["a.go", "a.go os_linux.go unix.go untagged.go a_test.go"],
  ["os_windows.go", "a.go old.go os_windows.go untagged.go a_test.go"],
  ["os_darwin_arm64.go", "a.go os_darwin_arm64.go unix.go untagged.go a_test.go"],
  ["tagged.go", "a.go os_linux.go tagged.go unix.go a_test.go"],
  ["b_test.go", "b_test.go"],
  ["generate.go", "generate.go"],
])("%s is analysed with the files that build beside it", (path, expected) => {
  expect(open(FILES, path).package.files.map((file) => file.path)).toEqual(expected.split(" "));
});

test.each([
  ["a_windows.go", "syscall.Handle"],
  ["a_linux.go", "int"],
  ["a_plan9.go", "?"],
])("%s sees the standard library of its platform", (path, type) => {
  const source = `package m
import ("os"; "syscall")
var _ = syscall.Stdin // is ${type}
var _ = os.Stdin.Name() // is string`;
  expectTypes({ "go.mod": GO_MOD, [path]: source }, path);
});

test("a name that a test declares is not seen by the code under test", () => {
  expectTypes({ "a.go": 'package m\nvar _ = len("") // is int', "a_test.go": "package m\nfunc len(string) bool" });
});
