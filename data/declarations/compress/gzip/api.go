package gzip
import compress_flate "compress/flate"
import io "io"
import time "time"
const BestCompression = 9
const BestSpeed = 1
const DefaultCompression = -1
const HuffmanOnly = -2
const NoCompression = 0
func (z *Reader) Close() error
func (z *Reader) Multistream(ok bool)
func (z *Reader) Read(p []byte) (n int, err error)
func (z *Reader) Reset(r io.Reader) error
func (z *Writer) Close() error
func (z *Writer) Flush() error
func (z *Writer) Reset(w io.Writer)
func (z *Writer) Write(p []byte) (int, error)
func NewReader(r io.Reader) (*Reader, error)
func NewWriter(w io.Writer) *Writer
func NewWriterLevel(w io.Writer, level int) (*Writer, error)
type Header struct{Comment string; Extra []byte; ModTime time.Time; Name string; OS byte}
type Reader struct{Header; r compress_flate.Reader; decompressor io.ReadCloser; digest uint32; size uint32; buf [512]byte; err error; multistream bool}
type Writer struct{Header; w io.Writer; level int; wroteHeader bool; closed bool; buf [10]byte; compressor *compress_flate.Writer; digest uint32; size uint32; err error}
var ErrChecksum error
var ErrHeader error
