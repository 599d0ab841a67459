package jpeg
import image "image"
import io "io"
const DefaultQuality = 75
func (e FormatError) Error() string
func (e UnsupportedError) Error() string
func Decode(r io.Reader) (image.Image, error)
func DecodeConfig(r io.Reader) (image.Config, error)
func Encode(w io.Writer, m image.Image, o *Options) error
type FormatError string
type Options struct{Quality int}
type Reader interface{io.ByteReader; io.Reader}
type UnsupportedError string
