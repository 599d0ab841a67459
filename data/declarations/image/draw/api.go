package draw
import image "image"
import image_color "image/color"
const Over Op = 0
const Src Op = 1
func (op Op) Draw(dst Image, r image.Rectangle, src image.Image, sp image.Point)
func Draw(dst Image, r image.Rectangle, src image.Image, sp image.Point, op Op)
func DrawMask(dst Image, r image.Rectangle, src image.Image, sp image.Point, mask image.Image, mp image.Point, op Op)
type Drawer interface{Draw(dst Image, r image.Rectangle, src image.Image, sp image.Point)}
type Image interface{Set(x int, y int, c image_color.Color); image.Image}
type Op int
type Quantizer interface{Quantize(p image_color.Palette, m image.Image) image_color.Palette}
type RGBA64Image interface{Set(x int, y int, c image_color.Color); SetRGBA64(x int, y int, c image_color.RGBA64); image.RGBA64Image}
var FloydSteinberg Drawer
