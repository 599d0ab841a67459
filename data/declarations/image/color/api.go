package color
func (c Alpha) RGBA() (r uint32, g uint32, b uint32, a uint32)
func (c Alpha16) RGBA() (r uint32, g uint32, b uint32, a uint32)
func (c CMYK) RGBA() (uint32, uint32, uint32, uint32)
func (c Gray) RGBA() (r uint32, g uint32, b uint32, a uint32)
func (c Gray16) RGBA() (r uint32, g uint32, b uint32, a uint32)
func (c NRGBA) RGBA() (r uint32, g uint32, b uint32, a uint32)
func (c NRGBA64) RGBA() (r uint32, g uint32, b uint32, a uint32)
func (c NYCbCrA) RGBA() (uint32, uint32, uint32, uint32)
func (c RGBA) RGBA() (r uint32, g uint32, b uint32, a uint32)
func (c RGBA64) RGBA() (r uint32, g uint32, b uint32, a uint32)
func (c YCbCr) RGBA() (uint32, uint32, uint32, uint32)
func (p Palette) Convert(c Color) Color
func (p Palette) Index(c Color) int
func CMYKToRGB(c uint8, m uint8, y uint8, k uint8) (uint8, uint8, uint8)
func ModelFunc(f func(Color) Color) Model
func RGBToCMYK(r uint8, g uint8, b uint8) (uint8, uint8, uint8, uint8)
func RGBToYCbCr(r uint8, g uint8, b uint8) (uint8, uint8, uint8)
func YCbCrToRGB(y uint8, cb uint8, cr uint8) (uint8, uint8, uint8)
type Alpha struct{A uint8}
type Alpha16 struct{A uint16}
type CMYK struct{C uint8; M uint8; Y uint8; K uint8}
type Color interface{RGBA() (r uint32, g uint32, b uint32, a uint32)}
type Gray struct{Y uint8}
type Gray16 struct{Y uint16}
type Model interface{Convert(c Color) Color}
type NRGBA struct{R uint8; G uint8; B uint8; A uint8}
type NRGBA64 struct{R uint16; G uint16; B uint16; A uint16}
type NYCbCrA struct{YCbCr; A uint8}
type Palette []Color
type RGBA struct{R uint8; G uint8; B uint8; A uint8}
type RGBA64 struct{R uint16; G uint16; B uint16; A uint16}
type YCbCr struct{Y uint8; Cb uint8; Cr uint8}
var Alpha16Model Model
var AlphaModel Model
var Black Gray16
var CMYKModel Model
var Gray16Model Model
var GrayModel Model
var NRGBA64Model Model
var NRGBAModel Model
var NYCbCrAModel Model
var Opaque Alpha16
var RGBA64Model Model
var RGBAModel Model
var Transparent Alpha16
var White Gray16
var YCbCrModel Model
