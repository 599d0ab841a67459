//go:build windows

package runtime
const GOOS string = "windows"
