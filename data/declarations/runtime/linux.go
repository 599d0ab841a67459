//go:build !darwin && !windows

package runtime
const GOOS string = "linux"
