package taihi.scheduling.api;

import java.util.List;
import taihi.common.v1.Notice;
import taihi.common.v1.NoticeCode;
import taihi.platform.wire.Notices;
import taihi.scheduling.engine.check.Breach;
import taihi.scheduling.engine.day.ServiceDay;

/** What the audit has found in a day's working, in words. */
record Verdict(ServiceDay day, List<Breach> breaches) {
    private static final int MOST_VIOLATIONS = 50;

    boolean isVerified() {
        return breaches.isEmpty();
    }

    List<String> violations() {
        return breaches.stream()
                .limit(MOST_VIOLATIONS)
                .map(breach -> "At " + Wording.station(day.station(breach.visit())) + ", "
                        + day.run(breach.visit()).name() + " " + breach.detail() + ".")
                .toList();
    }

    List<Notice> notices() {
        return isVerified()
                ? List.of()
                : List.of(Notices.of(
                        NoticeCode.NOTICE_CODE_RULE_BROKEN,
                        "This plan breaks rules (" + breaches.size() + " in all). Do not carry it out as it stands."));
    }
}
