//go:build darwin

package runtime
const GOOS string = "darwin"
