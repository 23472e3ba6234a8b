package org.fitxa.web.opac;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.holdings.Holder;
import org.fitxa.holdings.Holders;
import org.fitxa.holdings.Holding;
import org.fitxa.holdings.statements.Coverage.Extent;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** The holdings on a title's public page: a page of libraries, or a page of one library's copies. */
@RequestScoped
public class HoldingsPanel {
    private static final int LIBRARIES_PER_PAGE = 20;
    private static final int RECORDS_PER_LIBRARY = 8;
    private static final int RECORDS_PER_PAGE = 100;
    /** A shorter list is read faster than it is searched. */
    private static final int FEW_LIBRARIES = 5;

    private final Database database;
    private final Holders holders;
    private final Practice practice;
    private final RoutingContext exchange;

    /** {@code previous} and {@code next} are links, or empty. */
    public record View(
            HoldingsQuery query,
            int libraries,
            List<Text> answer,
            List<Entry> entries,
            @Nullable Timeline timeline,
            Timeline.@Nullable Tick asked,
            Text pages,
            String previous,
            String next) {
        public boolean isLong() {
            return libraries > FEW_LIBRARIES;
        }

        public boolean hasPartialYears() {
            return entries.stream().flatMap(entry -> entry.bars().stream()).anyMatch(bar -> !bar.whole());
        }
    }

    /** One library. {@code all} links to its copies when only some are shown. */
    public record Entry(
            Holder holder, @Nullable Text verdict, List<Timeline.Bar> bars, List<Alike> copies, String all) {
        public String years() {
            return bars.stream().map(Timeline.Bar::years).collect(Collectors.joining(", "));
        }
    }

    /** Copies that a patron could not tell apart. */
    public record Alike(Holding holding, int count) {}

    HoldingsPanel(Database database, Holders holders, Practice practice, RoutingContext exchange) {
        this.database = database;
        this.holders = holders;
        this.practice = practice;
        this.exchange = exchange;
    }

    View of(StoredRecord title) {
        return database.transaction(sql -> view(sql, title, HoldingsQuery.of(exchange)));
    }

    private View view(Sql sql, StoredRecord title, HoldingsQuery query) {
        List<Holder> all = holders.of(sql, title);
        List<Holder> named = all.stream().filter(query::admits).toList();
        Optional<Integer> year = query.askedYear();
        List<Holder> found = year.map(each -> Holder.having(each, named)).orElse(named);

        boolean single = query.only().isPresent();
        int perPage = single ? RECORDS_PER_PAGE : LIBRARIES_PER_PAGE;
        int total = single ? found.stream().mapToInt(Holder::records).sum() : found.size();
        int pages = Math.max(1, (total + perPage - 1) / perPage);
        int page = Math.min(query.page(), pages);
        int skipped = (page - 1) * perPage;
        List<Holder> shown =
                single ? found : found.stream().skip(skipped).limit(perPage).toList();
        Map<String, List<MarcRecord>> records = Holders.records(
                sql,
                title.id(),
                shown.stream().map(Holder::code).toList(),
                single ? skipped : 0,
                single ? perPage : RECORDS_PER_LIBRARY);

        Optional<Timeline> timeline =
                Timeline.spanning(all.stream().map(Holder::coverage).toList());
        List<Entry> entries = shown.stream()
                .map(holder -> new Entry(
                        holder,
                        year.map(each -> verdict(holder, each)).orElse(null),
                        timeline.map(scale -> scale.bars(holder.coverage())).orElse(List.of()),
                        copies(holder, records.getOrDefault(holder.code(), List.of())),
                        !single && holder.records() > RECORDS_PER_LIBRARY
                                ? HoldingsQuery.linkToAllAt(holder.code())
                                : ""))
                .toList();
        return new View(
                query,
                all.size(),
                year.map(each -> answer(found, each))
                        .orElseGet(() -> List.of(counted("holdings.held", found.size(), ""))),
                entries,
                timeline.orElse(null),
                timeline.flatMap(scale -> year.flatMap(scale::at)).orElse(null),
                Message.of("holdings.pageOf", page, pages),
                page > 1 ? query.link(page - 1) : "",
                page < pages ? query.link(page + 1) : "");
    }

    private List<Alike> copies(Holder holder, List<MarcRecord> records) {
        Map<Holding, Integer> counts = new LinkedHashMap<>();
        Stream.concat(
                        records.stream().map(record -> Holding.of(record, practice.isbd())),
                        holder.local().stream().map(Holding::of))
                .forEach(holding -> counts.merge(holding, 1, Integer::sum));
        return counts.entrySet().stream()
                .map(entry -> new Alike(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Text verdict(Holder holder, int year) {
        return Message.of("holdings.year." + holder.extent(year).name().toLowerCase(Locale.ROOT), year);
    }

    private static List<Text> answer(List<Holder> found, int year) {
        int unsure = (int) found.stream()
                .filter(holder -> holder.extent(year) == Extent.UNKNOWN)
                .count();
        Text sure = counted("holdings.have", found.size() - unsure, year);
        return unsure == 0 ? List.of(sure) : List.of(sure, counted("holdings.mayHave", unsure, year));
    }

    private static Text counted(String key, int count, Object year) {
        return Message.of(key + (count == 0 ? ".none" : count == 1 ? ".one" : ".many"), count, year);
    }
}
