package debug
import os "os"
import time "time"
func (bi *BuildInfo) String() string
func FreeOSMemory()
func ParseBuildInfo(data string) (bi *BuildInfo, err error)
func PrintStack()
func ReadBuildInfo() (info *BuildInfo, ok bool)
func ReadGCStats(stats *GCStats)
func SetCrashOutput(f *os.File, opts CrashOptions) error
func SetGCPercent(percent int) int
func SetMaxStack(bytes int) int
func SetMaxThreads(threads int) int
func SetMemoryLimit(limit int64) int64
func SetPanicOnFault(enabled bool) bool
func SetTraceback(level string)
func Stack() []byte
func WriteHeapDump(fd uintptr)
type BuildInfo struct{GoVersion string "json:\",omitempty\""; Path string "json:\",omitempty\""; Main Module "json:\"\""; Deps []*Module "json:\",omitempty\""; Settings []BuildSetting "json:\",omitempty\""}
type BuildSetting struct{Key string "json:\",omitempty\""; Value string "json:\",omitempty\""}
type CrashOptions struct{}
type GCStats struct{LastGC time.Time; NumGC int64; PauseTotal time.Duration; Pause []time.Duration; PauseEnd []time.Time; PauseQuantiles []time.Duration}
type Module struct{Path string "json:\",omitempty\""; Version string "json:\",omitempty\""; Sum string "json:\",omitempty\""; Replace *Module "json:\",omitempty\""}
