import Control.Applicative.Backwards
import Data.Array (listArray, (!))
import qualified Data.ByteString.Char8 as Bytes
import Data.ByteString.Unsafe
import Data.Functor.Constant
import Data.Functor.Reverse
import Foreign.C.Types
import GHC.Char (chr)
import GHC.Enum
import GHC.Exts (build)
import GHC.Ix
import qualified GHC.List as List
import GHC.Read (readPrec)
import GHC.Show
import Text.Read (readPrec_to_S)

newtype Row = Row Int deriving (Eq, Ord)

instance Ix Row where
  range (Row low, Row high) = map Row [low .. high]
  unsafeIndex (Row low, _) (Row i) = i - low
  inRange (low, high) i = low <= i && i <= high

main :: IO ()
main = do
  forwards (Backwards (print 'a') *> Backwards (print 'b'))
  mapM_ print (Reverse "xy")
  print . getReverse =<< traverse (\n -> n <$ print n) (Reverse [1, 2 :: CPtrdiff])
  print (traverse (Constant . show) [True, False])
  print (listArray (Row 3, Row 5) "abc" ! Row 4, List.scanl' (+) 0 [1, 2 :: CInt])
  print (boundedEnumFrom EQ, boundedEnumFromThen GT EQ, build (\add end -> add (chr 65) end))
  putStrLn (shows appPrec (showCommaSpace (showSpace "!")))
  print (readPrec_to_S readPrec 0 "7 up" :: [(Int, String)])
  print (second (unsafeDrop 1 (Bytes.pack "abc")), unsafeHead (Bytes.pack "a"))
  where
    second bytes = Data.ByteString.Unsafe.unsafeIndex bytes 1
