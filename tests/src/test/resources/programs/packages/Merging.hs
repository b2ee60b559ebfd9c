import Control.DeepSeq (rnf1)
import Control.Monad.Trans.Except (ExceptT (..))
import Control.Monad.Trans.Maybe (MaybeT (..))
import Data.Functor.Classes
import qualified Data.IntMap as IntMap
import qualified Data.Map as Map
import qualified Data.Map.Internal.Debug as Debug
import Data.Map.Merge.Strict
import qualified Data.Sequence as Seq
import qualified Data.Set as Set

lifted :: (Ord1 f, Show1 f) => f Int -> f Int -> IO ()
lifted left right = print (eq1 left right, compare1 left right, showsPrec1 11 left "")

main :: IO ()
main = do
  let functions = Map.fromList [('a', (+ 1)), ('b', (* 2))]
      numbers = Map.fromList [('b', 10), ('c', 20 :: Int)]
      applied = zipWithMatched (\_ f n -> f n)
  print (merge (mapMissing (\_ f -> f 0)) preserveMissing applied functions numbers)
  print (merge dropMissing (filterMissing (\_ n -> n > 20)) applied functions numbers)
  print =<< mergeA (traverseMissing (\key f -> f 1 <$ print key)) dropMissing
    (zipWithMaybeAMatched (\key _ _ -> Nothing <$ print key)) functions numbers
  lifted numbers (Map.map succ numbers)
  lifted (IntMap.singleton 1 2) IntMap.empty
  lifted (Set.fromList [2, 1]) (Set.fromList [1, 2])
  lifted (Seq.fromList [2, 1]) (Seq.fromList [1, 2])
  lifted (MaybeT [Just 1]) (MaybeT [Nothing])
  lifted (ExceptT [Left 'e']) (ExceptT [Right 1])
  putStr (Debug.showTree (Map.singleton 'k' True))
  print (rnf1 (Just "deep"))
