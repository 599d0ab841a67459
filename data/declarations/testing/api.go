package testing
import context "context"
import io "io"
import reflect "reflect"
import sync "sync"
import sync_atomic "sync/atomic"
import time "time"
func (b *B) Elapsed() time.Duration
func (b *B) Loop() bool
func (b *B) ReportAllocs()
func (b *B) ReportMetric(n float64, unit string)
func (b *B) ResetTimer()
func (b *B) Run(name string, f func(b *B)) bool
func (b *B) RunParallel(body func(*PB))
func (b *B) SetBytes(n int64)
func (b *B) SetParallelism(p int)
func (b *B) StartTimer()
func (b *B) StopTimer()
func (c *common) ArtifactDir() string
func (c *common) Attr(key string, value string)
func (c *common) Chdir(dir string)
func (c *common) Cleanup(f func())
func (c *common) Context() context.Context
func (c *common) Error(args ...any)
func (c *common) Errorf(format string, args ...any)
func (c *common) Fail()
func (c *common) FailNow()
func (c *common) Failed() bool
func (c *common) Fatal(args ...any)
func (c *common) Fatalf(format string, args ...any)
func (c *common) Helper()
func (c *common) Log(args ...any)
func (c *common) Logf(format string, args ...any)
func (c *common) Name() string
func (c *common) Output() io.Writer
func (c *common) Setenv(key string, value string)
func (c *common) Skip(args ...any)
func (c *common) SkipNow()
func (c *common) Skipf(format string, args ...any)
func (c *common) Skipped() bool
func (c *common) TempDir() string
func (c *common) private()
func (f *F) Add(args ...any)
func (f *F) Fail()
func (f *F) Fuzz(ff any)
func (f *F) Helper()
func (f *F) Skipped() bool
func (f *durationOrCountFlag) Set(s string) error
func (f *durationOrCountFlag) String() string
func (m *M) Run() (code int)
func (o *outputWriter) Write(p []byte) (int, error)
func (p *chattyPrinter) Printf(testName string, format string, args ...any)
func (p *chattyPrinter) Updatef(testName string, format string, args ...any)
func (pb *PB) Next() bool
func (r BenchmarkResult) AllocedBytesPerOp() int64
func (r BenchmarkResult) AllocsPerOp() int64
func (r BenchmarkResult) MemString() string
func (r BenchmarkResult) NsPerOp() int64
func (r BenchmarkResult) String() string
func (r fuzzResult) String() string
func (t *T) Chdir(dir string)
func (t *T) Deadline() (deadline time.Time, ok bool)
func (t *T) Parallel()
func (t *T) Run(name string, f func(t *T)) bool
func (t *T) Setenv(key string, value string)
func AllocsPerRun(runs int, f func()) (avg float64)
func Benchmark(f func(b *B)) BenchmarkResult
func CoverMode() string
func Coverage() float64
func Init()
func Main(matchString func(pat string, str string) (bool, error), tests []InternalTest, benchmarks []InternalBenchmark, examples []InternalExample)
func MainStart(deps testDeps, tests []InternalTest, benchmarks []InternalBenchmark, fuzzTargets []InternalFuzzTarget, examples []InternalExample) *M
func RegisterCover(c Cover)
func RunBenchmarks(matchString func(pat string, str string) (bool, error), benchmarks []InternalBenchmark)
func RunExamples(matchString func(pat string, str string) (bool, error), examples []InternalExample) (ok bool)
func RunTests(matchString func(pat string, str string) (bool, error), tests []InternalTest) (ok bool)
func Short() bool
func Testing() bool
func Verbose() bool
type B struct{common; importPath string; bstate *benchState; N int; previousN int; previousDuration time.Duration; benchFunc func(b *B); benchTime durationOrCountFlag; bytes int64; missingBytes bool; timerOn bool; showAllocResult bool; result BenchmarkResult; parallelism int; startAllocs uint64; startBytes uint64; netAllocs uint64; netBytes uint64; extra map[string]float64; loop struct{n uint64; i uint64; done bool}}
type BenchmarkResult struct{N int; T time.Duration; Bytes int64; MemAllocs uint64; MemBytes uint64; Extra map[string]float64}
type Cover struct{Mode string; Counters map[string][]uint32; Blocks map[string][]CoverBlock; CoveredPackages string}
type CoverBlock struct{Line0 uint32; Col0 uint16; Line1 uint32; Col1 uint16; Stmts uint16}
type F struct{common; fstate *fuzzState; tstate *testState; inFuzzFn bool; corpus []corpusEntry; result fuzzResult; fuzzCalled bool}
type InternalBenchmark struct{Name string; F func(b *B)}
type InternalExample struct{Name string; F func(); Output string; Unordered bool}
type InternalFuzzTarget struct{Name string; Fn func(f *F)}
type InternalTest struct{Name string; F func(*T)}
type M struct{deps testDeps; tests []InternalTest; benchmarks []InternalBenchmark; fuzzTargets []InternalFuzzTarget; examples []InternalExample; timer *time.Timer; afterOnce sync.Once; numRun int; exitCode int}
type PB struct{globalN *sync_atomic.Uint64; grain uint64; cache uint64; bN uint64}
type T struct{common; denyParallel bool; tstate *testState}
type TB interface{ArtifactDir() string; Attr(key string, value string); Chdir(dir string); Cleanup(func()); Context() context.Context; Error(args ...any); Errorf(format string, args ...any); Fail(); FailNow(); Failed() bool; Fatal(args ...any); Fatalf(format string, args ...any); Helper(); Log(args ...any); Logf(format string, args ...any); Name() string; Output() io.Writer; Setenv(key string, value string); Skip(args ...any); SkipNow(); Skipf(format string, args ...any); Skipped() bool; TempDir() string; private()}
type benchState struct{match *matcher; maxLen int; extLen int}
type chattyPrinter struct{w io.Writer; lastNameMu sync.Mutex; lastName string; json bool}
type common struct{mu sync.RWMutex; output []byte; w io.Writer; o *outputWriter; ran bool; failed bool; skipped bool; done bool; helperPCs map[uintptr]struct{}; helperNames map[string]struct{}; cleanups []func(); cleanupName string; cleanupPc []uintptr; finished bool; inFuzzFn bool; isSynctest bool; chatty *chattyPrinter; bench bool; hasSub sync_atomic.Bool; cleanupStarted sync_atomic.Bool; runner string; isParallel bool; parent *common; level int; creator []uintptr; modulePath string; importPath string; name string; start highPrecisionTime; duration time.Duration; barrier chan bool; signal chan bool; sub []*T; lastRaceErrors sync_atomic.Int64; raceErrorLogged sync_atomic.Bool; tempDirMu sync.Mutex; tempDir string; tempDirErr error; tempDirSeq int32; artifactDirOnce sync.Once; artifactDir string; artifactDirErr error; ctx context.Context; cancelCtx context.CancelFunc}
type corpusEntry = struct{Parent string; Path string; Data []byte; Values []any; Generation int; IsSeed bool}
type durationOrCountFlag struct{d time.Duration; n int; allowZero bool}
type filterMatch interface{matches(name []string, matchString func(pat string, str string) (bool, error)) (ok bool, partial bool); verify(name string, matchString func(pat string, str string) (bool, error)) error}
type fuzzMode uint8
type fuzzResult struct{N int; T time.Duration; Error error}
type fuzzState struct{deps testDeps; mode fuzzMode}
type matcher struct{filter filterMatch; skip filterMatch; matchFunc func(pat string, str string) (bool, error); mu sync.Mutex; subNames map[string]int32}
type outputWriter struct{c *common; partial []byte}
type testDeps interface{CheckCorpus([]any, []reflect.Type) error; CoordinateFuzzing(time.Duration, int64, time.Duration, int64, int, []corpusEntry, []reflect.Type, string, string) error; ImportPath() string; InitRuntimeCoverage() (mode string, tearDown func(coverprofile string, gocoverdir string) (string, error), snapcov func() float64); MatchString(pat string, str string) (bool, error); ModulePath() string; ReadCorpus(string, []reflect.Type) ([]corpusEntry, error); ResetCoverage(); RunFuzzWorker(func(corpusEntry) error) error; SetPanicOnExit0(bool); SnapshotCoverage(); StartCPUProfile(io.Writer) error; StartTestLog(io.Writer); StopCPUProfile(); StopTestLog() error; WriteProfileTo(string, io.Writer, int) error}
type testState struct{match *matcher; deadline time.Time; isFuzzing bool; mu sync.Mutex; startParallel chan bool; running int; numWaiting int; maxParallel int}
