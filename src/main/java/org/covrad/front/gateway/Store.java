package org.covrad.front.gateway;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The objects that clients keep in the engine. A client names each itself, as "session/number", so
 * it can release one even if it was interrupted before the answer came.
 */
final class Store {
  private final Set<String> sessions = ConcurrentHashMap.newKeySet();
  private final Map<String, Object> objects = new ConcurrentHashMap<>();

  void open(String session) {
    sessions.add(session);
  }

  /** Releases all that the session keeps. */
  void close(String session) {
    sessions.remove(session);
    objects.keySet().stream().filter(id -> id.startsWith(session + "/")).forEach(this::release);
  }

  /** Whoever ends the session or cancels the job either finds the object, or is noticed here. */
  void put(String id, Object object) {
    objects.put(id, object);
    if (!sessions.contains(id.substring(0, id.indexOf('/')))
        || Thread.currentThread().isInterrupted()) {
      release(id);
    }
  }

  /** The object, or null if it was released. */
  Object get(String id) {
    return objects.get(id);
  }

  /** Forgets the object and closes it, if it is still here. */
  void release(String id) {
    if (objects.remove(id) instanceof AutoCloseable resource) {
      try {
        resource.close();
      } catch (Exception e) {
        System.err.println("Could not close " + resource + ": " + e);
      }
    }
  }
}
