package gif
import image "image"
import image_draw "image/draw"
import io "io"
const DisposalBackground = 2
const DisposalNone = 1
const DisposalPrevious = 3
func Decode(r io.Reader) (image.Image, error)
func DecodeAll(r io.Reader) (*GIF, error)
func DecodeConfig(r io.Reader) (image.Config, error)
func Encode(w io.Writer, m image.Image, o *Options) error
func EncodeAll(w io.Writer, g *GIF) error
type GIF struct{Image []*image.Paletted; Delay []int; LoopCount int; Disposal []byte; Config image.Config; BackgroundIndex byte}
type Options struct{NumColors int; Quantizer image_draw.Quantizer; Drawer image_draw.Drawer}
