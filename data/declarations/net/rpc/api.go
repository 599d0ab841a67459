package rpc
import io "io"
import net "net"
import net_http "net/http"
import sync "sync"
const DefaultDebugPath = "/debug/rpc"
const DefaultRPCPath = "/_goRPC_"
func (client *Client) Call(serviceMethod string, args any, reply any) error
func (client *Client) Close() error
func (client *Client) Go(serviceMethod string, args any, reply any, done chan *Call) *Call
func (e ServerError) Error() string
func (server *Server) Accept(lis net.Listener)
func (server *Server) HandleHTTP(rpcPath string, debugPath string)
func (server *Server) Register(rcvr any) error
func (server *Server) RegisterName(name string, rcvr any) error
func (server *Server) ServeCodec(codec ServerCodec)
func (server *Server) ServeConn(conn io.ReadWriteCloser)
func (server *Server) ServeHTTP(w net_http.ResponseWriter, req *net_http.Request)
func (server *Server) ServeRequest(codec ServerCodec) error
func Accept(lis net.Listener)
func Dial(network string, address string) (*Client, error)
func DialHTTP(network string, address string) (*Client, error)
func DialHTTPPath(network string, address string, path string) (*Client, error)
func HandleHTTP()
func NewClient(conn io.ReadWriteCloser) *Client
func NewClientWithCodec(codec ClientCodec) *Client
func NewServer() *Server
func Register(rcvr any) error
func RegisterName(name string, rcvr any) error
func ServeCodec(codec ServerCodec)
func ServeConn(conn io.ReadWriteCloser)
func ServeRequest(codec ServerCodec) error
type Call struct{ServiceMethod string; Args any; Reply any; Error error; Done chan *Call}
type Client struct{codec ClientCodec; reqMutex sync.Mutex; request Request; mutex sync.Mutex; seq uint64; pending map[uint64]*Call; closing bool; shutdown bool}
type ClientCodec interface{Close() error; ReadResponseBody(any) error; ReadResponseHeader(*Response) error; WriteRequest(*Request, any) error}
type Request struct{ServiceMethod string; Seq uint64; next *Request}
type Response struct{ServiceMethod string; Seq uint64; Error string; next *Response}
type Server struct{serviceMap sync.Map; reqLock sync.Mutex; freeReq *Request; respLock sync.Mutex; freeResp *Response}
type ServerCodec interface{Close() error; ReadRequestBody(any) error; ReadRequestHeader(*Request) error; WriteResponse(*Response, any) error}
type ServerError string
var DefaultServer *Server
var ErrShutdown error
