package org.covrad.front.gateway;

import java.util.HashMap;
import java.util.Map;

/**
 * The objects that clients keep in the engine. A client names each itself, as "session/number", so
 * it can release one even if it was interrupted before the answer came.
 */
final class Store {
  private final Map<String, Map<String, Object>> sessions = new HashMap<>();

  synchronized void open(String session) {
    sessions.put(session, new HashMap<>());
  }

  /** Releases all that the session keeps. */
  void close(String session) {
    Map<String, Object> objects;
    synchronized (this) {
      objects = sessions.remove(session);
    }
    for (Object object : objects.values()) {
      dispose(object);
    }
  }

  /** Keeps the object, unless its session has ended or the calling job is cancelled. */
  void put(String id, Object object) {
    synchronized (this) {
      Map<String, Object> objects = sessionOf(id);
      if (objects != null && !Thread.currentThread().isInterrupted()) {
        objects.put(id, object);
        return;
      }
    }
    dispose(object);
  }

  /** The object, or null if it was released. */
  synchronized Object get(String id) {
    Map<String, Object> objects = sessionOf(id);
    return objects == null ? null : objects.get(id);
  }

  /** Forgets the object and closes it, if it is still here. */
  void release(String id) {
    Object object;
    synchronized (this) {
      Map<String, Object> objects = sessionOf(id);
      object = objects == null ? null : objects.remove(id);
    }
    dispose(object);
  }

  private Map<String, Object> sessionOf(String id) {
    return sessions.get(id.substring(0, id.indexOf('/')));
  }

  private static void dispose(Object object) {
    if (object instanceof AutoCloseable resource) {
      try {
        resource.close();
      } catch (Exception e) {
        System.err.println("Could not close " + object + ": " + e);
      }
    }
  }
}
