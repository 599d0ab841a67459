package palette
import image_color "image/color"
var Plan9 []image_color.Color
var WebSafe []image_color.Color
