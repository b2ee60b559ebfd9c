/**
 * A step of the build: does once, in the command's jar, what the JVM would do in every run.
 *
 * <p>Note [Prelinking]. The compiler leaves each lambda, and each record's {@code equals} and
 * {@code hashCode}, as an {@code invokedynamic} that the JVM links when it is first reached. A run
 * reaches about a thousand of them. Worse, the JVM's quick compiler makes each lambda that captures
 * a variable through a native call. So this step writes the classes and methods out, and the
 * sources stay plain Java. The library's jars are left as they were compiled.
 */
package io.hmflow.prelink;
