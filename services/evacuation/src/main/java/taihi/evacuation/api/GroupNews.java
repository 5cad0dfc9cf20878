package taihi.evacuation.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import taihi.evacuation.store.GroupStore;
import taihi.evacuation.store.StoredGroup;
import taihi.evacuation.v1.Group;
import taihi.evacuation.v1.WatchGroupsResponse;

/** What one watcher has yet to be told. It is read from the database, so that any replica can serve the watcher. */
final class GroupNews {
    private record Told(String stamp, Group group) {}

    private final GroupStore store;
    private final String onlyId;
    private final Map<String, Told> told = new TreeMap<>();

    /** @param onlyId empty for all groups */
    GroupNews(GroupStore store, String onlyId) {
        this.store = store;
        this.onlyId = onlyId;
    }

    synchronized List<WatchGroupsResponse> take() {
        Map<String, String> stamps = store.stamps();
        List<Group> news = new ArrayList<>();
        told.forEach((id, last) -> {
            if (!stamps.containsKey(id)) {
                news.add(last.group.toBuilder().setEnded(true).build());
            }
        });
        told.keySet().retainAll(stamps.keySet());
        stamps.forEach((id, stamp) -> {
            Told last = told.get(id);
            if ((onlyId.isEmpty() || onlyId.equals(id)) && (last == null || !last.stamp.equals(stamp))) {
                store.find(id).map(StoredGroup::group).ifPresent(group -> {
                    told.put(id, new Told(stamp, group));
                    news.add(group);
                });
            }
        });
        return news.stream()
                .map(group -> WatchGroupsResponse.newBuilder().setGroup(group).build())
                .toList();
    }
}
