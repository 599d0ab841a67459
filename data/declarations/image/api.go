package image
import image_color "image/color"
import io "io"
const YCbCrSubsampleRatio410 YCbCrSubsampleRatio = 5
const YCbCrSubsampleRatio411 YCbCrSubsampleRatio = 4
const YCbCrSubsampleRatio420 YCbCrSubsampleRatio = 2
const YCbCrSubsampleRatio422 YCbCrSubsampleRatio = 1
const YCbCrSubsampleRatio440 YCbCrSubsampleRatio = 3
const YCbCrSubsampleRatio444 YCbCrSubsampleRatio = 0
func (c *Uniform) At(x int, y int) image_color.Color
func (c *Uniform) Bounds() Rectangle
func (c *Uniform) ColorModel() image_color.Model
func (c *Uniform) Convert(image_color.Color) image_color.Color
func (c *Uniform) Opaque() bool
func (c *Uniform) RGBA() (r uint32, g uint32, b uint32, a uint32)
func (c *Uniform) RGBA64At(x int, y int) image_color.RGBA64
func (p *Alpha) AlphaAt(x int, y int) image_color.Alpha
func (p *Alpha) At(x int, y int) image_color.Color
func (p *Alpha) Bounds() Rectangle
func (p *Alpha) ColorModel() image_color.Model
func (p *Alpha) Opaque() bool
func (p *Alpha) PixOffset(x int, y int) int
func (p *Alpha) RGBA64At(x int, y int) image_color.RGBA64
func (p *Alpha) Set(x int, y int, c image_color.Color)
func (p *Alpha) SetAlpha(x int, y int, c image_color.Alpha)
func (p *Alpha) SetRGBA64(x int, y int, c image_color.RGBA64)
func (p *Alpha) SubImage(r Rectangle) Image
func (p *Alpha16) Alpha16At(x int, y int) image_color.Alpha16
func (p *Alpha16) At(x int, y int) image_color.Color
func (p *Alpha16) Bounds() Rectangle
func (p *Alpha16) ColorModel() image_color.Model
func (p *Alpha16) Opaque() bool
func (p *Alpha16) PixOffset(x int, y int) int
func (p *Alpha16) RGBA64At(x int, y int) image_color.RGBA64
func (p *Alpha16) Set(x int, y int, c image_color.Color)
func (p *Alpha16) SetAlpha16(x int, y int, c image_color.Alpha16)
func (p *Alpha16) SetRGBA64(x int, y int, c image_color.RGBA64)
func (p *Alpha16) SubImage(r Rectangle) Image
func (p *CMYK) At(x int, y int) image_color.Color
func (p *CMYK) Bounds() Rectangle
func (p *CMYK) CMYKAt(x int, y int) image_color.CMYK
func (p *CMYK) ColorModel() image_color.Model
func (p *CMYK) Opaque() bool
func (p *CMYK) PixOffset(x int, y int) int
func (p *CMYK) RGBA64At(x int, y int) image_color.RGBA64
func (p *CMYK) Set(x int, y int, c image_color.Color)
func (p *CMYK) SetCMYK(x int, y int, c image_color.CMYK)
func (p *CMYK) SetRGBA64(x int, y int, c image_color.RGBA64)
func (p *CMYK) SubImage(r Rectangle) Image
func (p *Gray) At(x int, y int) image_color.Color
func (p *Gray) Bounds() Rectangle
func (p *Gray) ColorModel() image_color.Model
func (p *Gray) GrayAt(x int, y int) image_color.Gray
func (p *Gray) Opaque() bool
func (p *Gray) PixOffset(x int, y int) int
func (p *Gray) RGBA64At(x int, y int) image_color.RGBA64
func (p *Gray) Set(x int, y int, c image_color.Color)
func (p *Gray) SetGray(x int, y int, c image_color.Gray)
func (p *Gray) SetRGBA64(x int, y int, c image_color.RGBA64)
func (p *Gray) SubImage(r Rectangle) Image
func (p *Gray16) At(x int, y int) image_color.Color
func (p *Gray16) Bounds() Rectangle
func (p *Gray16) ColorModel() image_color.Model
func (p *Gray16) Gray16At(x int, y int) image_color.Gray16
func (p *Gray16) Opaque() bool
func (p *Gray16) PixOffset(x int, y int) int
func (p *Gray16) RGBA64At(x int, y int) image_color.RGBA64
func (p *Gray16) Set(x int, y int, c image_color.Color)
func (p *Gray16) SetGray16(x int, y int, c image_color.Gray16)
func (p *Gray16) SetRGBA64(x int, y int, c image_color.RGBA64)
func (p *Gray16) SubImage(r Rectangle) Image
func (p *NRGBA) At(x int, y int) image_color.Color
func (p *NRGBA) Bounds() Rectangle
func (p *NRGBA) ColorModel() image_color.Model
func (p *NRGBA) NRGBAAt(x int, y int) image_color.NRGBA
func (p *NRGBA) Opaque() bool
func (p *NRGBA) PixOffset(x int, y int) int
func (p *NRGBA) RGBA64At(x int, y int) image_color.RGBA64
func (p *NRGBA) Set(x int, y int, c image_color.Color)
func (p *NRGBA) SetNRGBA(x int, y int, c image_color.NRGBA)
func (p *NRGBA) SetRGBA64(x int, y int, c image_color.RGBA64)
func (p *NRGBA) SubImage(r Rectangle) Image
func (p *NRGBA64) At(x int, y int) image_color.Color
func (p *NRGBA64) Bounds() Rectangle
func (p *NRGBA64) ColorModel() image_color.Model
func (p *NRGBA64) NRGBA64At(x int, y int) image_color.NRGBA64
func (p *NRGBA64) Opaque() bool
func (p *NRGBA64) PixOffset(x int, y int) int
func (p *NRGBA64) RGBA64At(x int, y int) image_color.RGBA64
func (p *NRGBA64) Set(x int, y int, c image_color.Color)
func (p *NRGBA64) SetNRGBA64(x int, y int, c image_color.NRGBA64)
func (p *NRGBA64) SetRGBA64(x int, y int, c image_color.RGBA64)
func (p *NRGBA64) SubImage(r Rectangle) Image
func (p *NYCbCrA) AOffset(x int, y int) int
func (p *NYCbCrA) At(x int, y int) image_color.Color
func (p *NYCbCrA) ColorModel() image_color.Model
func (p *NYCbCrA) NYCbCrAAt(x int, y int) image_color.NYCbCrA
func (p *NYCbCrA) Opaque() bool
func (p *NYCbCrA) RGBA64At(x int, y int) image_color.RGBA64
func (p *NYCbCrA) SubImage(r Rectangle) Image
func (p *Paletted) At(x int, y int) image_color.Color
func (p *Paletted) Bounds() Rectangle
func (p *Paletted) ColorIndexAt(x int, y int) uint8
func (p *Paletted) ColorModel() image_color.Model
func (p *Paletted) Opaque() bool
func (p *Paletted) PixOffset(x int, y int) int
func (p *Paletted) RGBA64At(x int, y int) image_color.RGBA64
func (p *Paletted) Set(x int, y int, c image_color.Color)
func (p *Paletted) SetColorIndex(x int, y int, index uint8)
func (p *Paletted) SetRGBA64(x int, y int, c image_color.RGBA64)
func (p *Paletted) SubImage(r Rectangle) Image
func (p *RGBA) At(x int, y int) image_color.Color
func (p *RGBA) Bounds() Rectangle
func (p *RGBA) ColorModel() image_color.Model
func (p *RGBA) Opaque() bool
func (p *RGBA) PixOffset(x int, y int) int
func (p *RGBA) RGBA64At(x int, y int) image_color.RGBA64
func (p *RGBA) RGBAAt(x int, y int) image_color.RGBA
func (p *RGBA) Set(x int, y int, c image_color.Color)
func (p *RGBA) SetRGBA(x int, y int, c image_color.RGBA)
func (p *RGBA) SetRGBA64(x int, y int, c image_color.RGBA64)
func (p *RGBA) SubImage(r Rectangle) Image
func (p *RGBA64) At(x int, y int) image_color.Color
func (p *RGBA64) Bounds() Rectangle
func (p *RGBA64) ColorModel() image_color.Model
func (p *RGBA64) Opaque() bool
func (p *RGBA64) PixOffset(x int, y int) int
func (p *RGBA64) RGBA64At(x int, y int) image_color.RGBA64
func (p *RGBA64) Set(x int, y int, c image_color.Color)
func (p *RGBA64) SetRGBA64(x int, y int, c image_color.RGBA64)
func (p *RGBA64) SubImage(r Rectangle) Image
func (p *YCbCr) At(x int, y int) image_color.Color
func (p *YCbCr) Bounds() Rectangle
func (p *YCbCr) COffset(x int, y int) int
func (p *YCbCr) ColorModel() image_color.Model
func (p *YCbCr) Opaque() bool
func (p *YCbCr) RGBA64At(x int, y int) image_color.RGBA64
func (p *YCbCr) SubImage(r Rectangle) Image
func (p *YCbCr) YCbCrAt(x int, y int) image_color.YCbCr
func (p *YCbCr) YOffset(x int, y int) int
func (p Point) Add(q Point) Point
func (p Point) Div(k int) Point
func (p Point) Eq(q Point) bool
func (p Point) In(r Rectangle) bool
func (p Point) Mod(r Rectangle) Point
func (p Point) Mul(k int) Point
func (p Point) String() string
func (p Point) Sub(q Point) Point
func (r Rectangle) Add(p Point) Rectangle
func (r Rectangle) At(x int, y int) image_color.Color
func (r Rectangle) Bounds() Rectangle
func (r Rectangle) Canon() Rectangle
func (r Rectangle) ColorModel() image_color.Model
func (r Rectangle) Dx() int
func (r Rectangle) Dy() int
func (r Rectangle) Empty() bool
func (r Rectangle) Eq(s Rectangle) bool
func (r Rectangle) In(s Rectangle) bool
func (r Rectangle) Inset(n int) Rectangle
func (r Rectangle) Intersect(s Rectangle) Rectangle
func (r Rectangle) Overlaps(s Rectangle) bool
func (r Rectangle) RGBA64At(x int, y int) image_color.RGBA64
func (r Rectangle) Size() Point
func (r Rectangle) String() string
func (r Rectangle) Sub(p Point) Rectangle
func (r Rectangle) Union(s Rectangle) Rectangle
func (s YCbCrSubsampleRatio) String() string
func Decode(r io.Reader) (Image, string, error)
func DecodeConfig(r io.Reader) (Config, string, error)
func NewAlpha(r Rectangle) *Alpha
func NewAlpha16(r Rectangle) *Alpha16
func NewCMYK(r Rectangle) *CMYK
func NewGray(r Rectangle) *Gray
func NewGray16(r Rectangle) *Gray16
func NewNRGBA(r Rectangle) *NRGBA
func NewNRGBA64(r Rectangle) *NRGBA64
func NewNYCbCrA(r Rectangle, subsampleRatio YCbCrSubsampleRatio) *NYCbCrA
func NewPaletted(r Rectangle, p image_color.Palette) *Paletted
func NewRGBA(r Rectangle) *RGBA
func NewRGBA64(r Rectangle) *RGBA64
func NewUniform(c image_color.Color) *Uniform
func NewYCbCr(r Rectangle, subsampleRatio YCbCrSubsampleRatio) *YCbCr
func Pt(X int, Y int) Point
func Rect(x0 int, y0 int, x1 int, y1 int) Rectangle
func RegisterFormat(name string, magic string, decode func(io.Reader) (Image, error), decodeConfig func(io.Reader) (Config, error))
type Alpha struct{Pix []uint8; Stride int; Rect Rectangle}
type Alpha16 struct{Pix []uint8; Stride int; Rect Rectangle}
type CMYK struct{Pix []uint8; Stride int; Rect Rectangle}
type Config struct{ColorModel image_color.Model; Width int; Height int}
type Gray struct{Pix []uint8; Stride int; Rect Rectangle}
type Gray16 struct{Pix []uint8; Stride int; Rect Rectangle}
type Image interface{At(x int, y int) image_color.Color; Bounds() Rectangle; ColorModel() image_color.Model}
type NRGBA struct{Pix []uint8; Stride int; Rect Rectangle}
type NRGBA64 struct{Pix []uint8; Stride int; Rect Rectangle}
type NYCbCrA struct{YCbCr; A []uint8; AStride int}
type Paletted struct{Pix []uint8; Stride int; Rect Rectangle; Palette image_color.Palette}
type PalettedImage interface{ColorIndexAt(x int, y int) uint8; Image}
type Point struct{X int; Y int}
type RGBA struct{Pix []uint8; Stride int; Rect Rectangle}
type RGBA64 struct{Pix []uint8; Stride int; Rect Rectangle}
type RGBA64Image interface{RGBA64At(x int, y int) image_color.RGBA64; Image}
type Rectangle struct{Min Point; Max Point}
type Uniform struct{C image_color.Color}
type YCbCr struct{Y []uint8; Cb []uint8; Cr []uint8; YStride int; CStride int; SubsampleRatio YCbCrSubsampleRatio; Rect Rectangle}
type YCbCrSubsampleRatio int
var Black *Uniform
var ErrFormat error
var Opaque *Uniform
var Transparent *Uniform
var White *Uniform
var ZP Point
var ZR Rectangle
