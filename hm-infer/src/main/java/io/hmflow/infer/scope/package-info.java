/** The top-level names of a module: what it imports, what it defines, and what it exports. */
package io.hmflow.infer.scope;
