/** The declarations of types and classes: their names, their kinds, and their Core forms. */
package io.hmflow.infer.declarations;
