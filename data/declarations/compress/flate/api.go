package flate
import io "io"
const BestCompression = 9
const BestSpeed = 1
const DefaultCompression = -1
const HuffmanOnly = -2
const NoCompression = 0
func (e *ReadError) Error() string
func (e *WriteError) Error() string
func (e CorruptInputError) Error() string
func (e InternalError) Error() string
func (s byFreq) Len() int
func (s byFreq) Less(i int, j int) bool
func (s byFreq) Swap(i int, j int)
func (s byLiteral) Len() int
func (s byLiteral) Less(i int, j int) bool
func (s byLiteral) Swap(i int, j int)
func (w *Writer) Close() error
func (w *Writer) Flush() error
func (w *Writer) Reset(dst io.Writer)
func (w *Writer) Write(data []byte) (n int, err error)
func NewReader(r io.Reader) io.ReadCloser
func NewReaderDict(r io.Reader, dict []byte) io.ReadCloser
func NewWriter(w io.Writer, level int) (*Writer, error)
func NewWriterDict(w io.Writer, level int, dict []byte) (*Writer, error)
type CorruptInputError int64
type InternalError string
type ReadError struct{Offset int64; Err error}
type Reader interface{io.Reader; io.ByteReader}
type Resetter interface{Reset(r io.Reader, dict []byte) error}
type WriteError struct{Offset int64; Err error}
type Writer struct{d compressor; dict []byte}
type byFreq []literalNode
type byLiteral []literalNode
type compressionLevel struct{level int; good int; lazy int; nice int; chain int; fastSkipHashing int}
type compressor struct{compressionLevel; w *huffmanBitWriter; bulkHasher func([]byte, []uint32); fill func(*compressor, []byte) int; step func(*compressor); bestSpeed *deflateFast; index int; window []byte; windowEnd int; blockStart int; byteAvailable bool; sync bool; tokens []token; length int; offset int; maxInsertIndex int; err error; chainHead int; hashHead [131072]uint32; hashPrev [32768]uint32; hashOffset int; hashMatch [257]uint32}
type deflateFast struct{table [16384]tableEntry; prev []byte; cur int32}
type hcode struct{code uint16; len uint16}
type huffmanBitWriter struct{writer io.Writer; bits uint64; nbits uint; bytes [248]byte; codegenFreq [19]int32; nbytes int; literalFreq []int32; offsetFreq []int32; codegen []uint8; literalEncoding *huffmanEncoder; offsetEncoding *huffmanEncoder; codegenEncoding *huffmanEncoder; err error}
type huffmanEncoder struct{codes []hcode; freqcache []literalNode; bitCount [17]int32; lns byLiteral; lfs byFreq}
type literalNode struct{literal uint16; freq int32}
type tableEntry struct{val uint32; offset int32}
type token uint32
