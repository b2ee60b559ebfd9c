A literate program that is also preprocessed.

> {-# LANGUAGE CPP #-}

#define TWICE(f, x) f (f x)
#if defined(TWICE) && __GLASGOW_HASKELL__ >= 800

> main = print (TWICE(succ, 'a'))

#else

> main = return ()

#endif
