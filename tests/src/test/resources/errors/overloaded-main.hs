main :: Monad m => m ()
main = return () -- error
