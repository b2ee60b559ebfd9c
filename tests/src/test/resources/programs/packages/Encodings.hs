import Data.ByteString.Builder (toLazyByteString)
import Data.ByteString.Builder.Prim
import Data.ByteString.Internal (c2w, w2c)
import qualified Data.Text.Lazy as Text
import Data.Text.Lazy.Encoding (encodeUtf8BuilderEscaped)

main :: IO ()
main = mapM_ (print . toLazyByteString)
  [ encodeUtf8BuilderEscaped (condB (== c2w ' ') escaped plain) (Text.pack "a b\233")
  , primMapListBounded (eitherB intDec charUtf8) [Left 12, Right (w2c 33)]
  ]
  where
    escaped = liftFixedToBounded ((,) '%' >$< char7 >*< word8HexFixed)
    plain = liftFixedToBounded word8
