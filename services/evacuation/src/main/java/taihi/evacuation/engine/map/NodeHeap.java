package taihi.evacuation.engine.map;

import java.util.Arrays;

/** A binary heap of nodes, least key first, for searches that visit a whole city. A node may be in it many times. */
public final class NodeHeap {
    private double[] keys = new double[256];
    private int[] nodes = new int[256];
    private int size;

    public void add(int node, double key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            nodes = Arrays.copyOf(nodes, 2 * size);
        }
        int place = size++;
        for (; place > 0 && keys[(place - 1) / 2] > key; place = (place - 1) / 2) {
            put(place, nodes[(place - 1) / 2], keys[(place - 1) / 2]);
        }
        put(place, node, key);
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public double leastKey() {
        return keys[0];
    }

    public int removeLeast() {
        int least = nodes[0];
        size--;
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= keys[size]) {
                break;
            }
            put(place, nodes[child], keys[child]);
            place = child;
        }
        put(place, nodes[size], keys[size]);
        return least;
    }

    private void put(int place, int node, double key) {
        nodes[place] = node;
        keys[place] = key;
    }
}
