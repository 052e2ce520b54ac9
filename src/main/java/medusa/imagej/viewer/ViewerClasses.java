package medusa.imagej.viewer;

import ij.IJ;
import java.awt.Color;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.BiConsumer;
import medusa.space.Vector3;

/**
 * The classes of Fiji's 3D Viewer and its Java 3D. The viewer is not on Maven Central, and its
 * versions 4 and 5 have Java 3D in different packages, so they are reached by reflection.
 */
final class ViewerClasses {
  private final ClassLoader loader;
  private final String vectors;
  private final String java3d;

  /** The class loader that has the viewer, or null. Fiji's plugins may have one of their own. */
  static ClassLoader findLoader() {
    String viewer = "ij3d/Image3DUniverse.class";
    ClassLoader own = ViewerClasses.class.getClassLoader();
    if (own.getResource(viewer) != null) {
      return own;
    }
    return IJ.getClassLoader().getResource(viewer) != null ? IJ.getClassLoader() : null;
  }

  ViewerClasses(ClassLoader loader) throws NoSuchMethodException {
    this.loader = loader;
    Class<?> mesh = type("customnode.CustomMesh");
    vectors = mesh.getMethod("getColor").getReturnType().getPackageName();
    java3d = mesh.getMethod("getAppearance").getReturnType().getPackageName();
  }

  Class<?> type(String name) {
    try {
      return Class.forName(name, true, loader);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the class " + name + " is missing", e);
    }
  }

  Object create(String type, Object... arguments) {
    return invoke(find(type(type).getConstructors(), null, arguments), null, arguments);
  }

  /** An object of Java 3D, by its class's simple name. */
  Object node(String type, Object... arguments) {
    return create(java3d + "." + type, arguments);
  }

  /** A constant of Java 3D. */
  int constant(String type, String name) {
    try {
      return type(java3d + "." + type).getField(name).getInt(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A {@code Point3f}, {@code Vector3f} or the like. */
  Object vector(String type, Vector3 point) {
    return create(vectors + "." + type, (float) point.x(), (float) point.y(), (float) point.z());
  }

  Object point3d(Vector3 point) {
    return create(vectors + ".Point3d", point.x(), point.y(), point.z());
  }

  Object color(Color color) {
    return create(vectors + ".Color3f", (Object) color.getRGBColorComponents(null));
  }

  /** Implements an interface whose methods return nothing. The handler gets name and arguments. */
  Object listener(String type, BiConsumer<String, Object[]> handler) {
    InvocationHandler dispatch =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() != Object.class) {
            handler.accept(method.getName(), arguments);
            return null;
          }
          return method.getName().equals("equals")
              ? proxy == arguments[0]
              : method.invoke(handler, arguments);
        };
    return Proxy.newProxyInstance(loader, new Class<?>[] {type(type)}, dispatch);
  }

  Object callStatic(String type, String name, Object... arguments) {
    return invoke(find(type(type).getMethods(), name, arguments), null, arguments);
  }

  static Object call(Object target, String name, Object... arguments) {
    return invoke(find(target.getClass().getMethods(), name, arguments), target, arguments);
  }

  /** The method of this name, or any constructor if that is null, that takes the arguments. */
  private static <E extends Executable> E find(E[] candidates, String name, Object... arguments) {
    for (E candidate : candidates) {
      if ((name == null || candidate.getName().equals(name)) && takes(candidate, arguments)) {
        return candidate;
      }
    }
    throw new IllegalStateException("it lacks " + (name == null ? "a constructor" : name));
  }

  private static boolean takes(Executable candidate, Object... arguments) {
    Class<?>[] types =
        MethodType.methodType(void.class, candidate.getParameterTypes()).wrap().parameterArray();
    boolean fits = types.length == arguments.length;
    for (int i = 0; fits && i < types.length; i++) {
      fits = arguments[i] == null || types[i].isInstance(arguments[i]);
    }
    return fits;
  }

  private static Object invoke(Executable member, Object target, Object... arguments) {
    try {
      return member instanceof Method method
          ? method.invoke(target, arguments)
          : ((Constructor<?>) member).newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
