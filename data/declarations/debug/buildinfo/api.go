package buildinfo
import io "io"
import runtime_debug "runtime/debug"
func Read(r io.ReaderAt) (*BuildInfo, error)
func ReadFile(name string) (info *BuildInfo, err error)
type BuildInfo = runtime_debug.BuildInfo
