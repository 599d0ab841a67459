package png
import bufio "bufio"
import compress_zlib "compress/zlib"
import image "image"
import io "io"
const BestCompression CompressionLevel = -3
const BestSpeed CompressionLevel = -2
const DefaultCompression CompressionLevel = 0
const NoCompression CompressionLevel = -1
func (e FormatError) Error() string
func (e UnsupportedError) Error() string
func (enc *Encoder) Encode(w io.Writer, m image.Image) error
func Decode(r io.Reader) (image.Image, error)
func DecodeConfig(r io.Reader) (image.Config, error)
func Encode(w io.Writer, m image.Image) error
type CompressionLevel int
type Encoder struct{CompressionLevel CompressionLevel; BufferPool EncoderBufferPool}
type EncoderBuffer struct{enc *Encoder; w io.Writer; m image.Image; cb int; err error; header [8]byte; footer [4]byte; tmp [1024]byte; cr [5][]uint8; pr []uint8; zw *compress_zlib.Writer; zwLevel int; bw *bufio.Writer}
type EncoderBufferPool interface{Get() *EncoderBuffer; Put(*EncoderBuffer)}
type FormatError string
type UnsupportedError string
