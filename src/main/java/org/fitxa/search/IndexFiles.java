package org.fitxa.search;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.apache.lucene.facet.taxonomy.FacetLabel;
import org.apache.lucene.facet.taxonomy.SearcherTaxonomyManager;
import org.apache.lucene.facet.taxonomy.SearcherTaxonomyManager.SearcherAndTaxonomy;
import org.apache.lucene.facet.taxonomy.directory.DirectoryTaxonomyWriter;
import org.apache.lucene.facet.taxonomy.writercache.UTF8TaxonomyWriterCache;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.Lock;
import org.apache.lucene.util.IOUtils;

/** The index and the taxonomy of its facets, open in their folder. One process at a time has them. */
final class IndexFiles implements Closeable {
    private static final int MOST_MEGABYTES =
            (int) Math.min(64, (Runtime.getRuntime().maxMemory() >> 20) / 8);
    private static final int FEWEST_MEGABYTES = 20;
    private static final int TITLES_PER_MEGABYTE = 2_000;

    private final Path folder;
    private final FacetCounter facets;

    private final List<Closeable> opened = new ArrayList<>();
    private final IndexWriter titles;
    private final DirectoryTaxonomyWriter taxonomy;
    private final SearcherTaxonomyManager readers;

    @FunctionalInterface
    interface Reading<T> {
        T of(SearcherAndTaxonomy index) throws IOException;
    }

    /** Reads every file once to check it. {@code fresh} throws away what the folder holds. */
    // The cache that replaces this one holds a few thousand values, and a catalogue has a million headings.
    @SuppressWarnings("deprecation")
    IndexFiles(Path folder, boolean fresh, FacetCounter facets) throws IOException {
        this.facets = facets;

        this.folder = folder;
        try {
            Directory titleFiles = keep(FSDirectory.open(folder.resolve("titles")));
            Directory facetFiles = keep(FSDirectory.open(folder.resolve("facets")));
            if (fresh) {
                empty(titleFiles, facetFiles);
            }
            titles = keep(new IndexWriter(
                    titleFiles, new IndexWriterConfig().setCommitOnClose(false).setUseCompoundFile(false)));
            if (titles.getDocStats().maxDoc > 0 && !DirectoryReader.indexExists(facetFiles)) {
                throw new CorruptIndexException("The facets are missing", folder.toString());
            }
            verify(titleFiles);
            verify(facetFiles);
            taxonomy = keep(new DirectoryTaxonomyWriter(
                    facetFiles, IndexWriterConfig.OpenMode.CREATE_OR_APPEND, new UTF8TaxonomyWriterCache()));
            // Its first miss fills the cache of every value, which would keep the first saves after a start from being
            // found.
            taxonomy.setCacheMissesUntilFill(0);
            taxonomy.addCategory(new FacetLabel(Facet.MATERIAL.id()));
            readers = keep(new SearcherTaxonomyManager(titles, null, taxonomy));
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private <T extends Closeable> T keep(T resource) {
        opened.add(0, resource);
        return resource;
    }

    private static void empty(Directory titleFiles, Directory facetFiles) throws IOException {
        try (Lock lock = titleFiles.obtainLock(IndexWriter.WRITE_LOCK_NAME)) {
            for (Directory directory : List.of(titleFiles, facetFiles)) {
                for (String name : directory.listAll()) {
                    if (!name.equals(IndexWriter.WRITE_LOCK_NAME)) {
                        directory.deleteFile(name);
                    }
                }
            }
            lock.ensureValid();
        }
    }

    private static void verify(Directory directory) throws IOException {
        if (DirectoryReader.indexExists(directory)) {
            try (DirectoryReader reader = DirectoryReader.open(directory)) {
                for (LeafReaderContext leaf : reader.leaves()) {
                    leaf.reader().checkIntegrity();
                }
            }
        }
    }

    /** How far the feed had been read at the last commit, if the index was whole then and is of this version. */
    Optional<ChangeFeed.Position> position(String version) {
        Map<String, String> data = new HashMap<>();
        Optional.ofNullable(titles.getLiveCommitData())
                .ifPresent(entries -> entries.forEach(entry -> data.put(entry.getKey(), entry.getValue())));
        return Optional.ofNullable(data.get("at"))
                .filter(at -> version.equals(data.get("version")))
                .map(at -> new ChangeFeed.Position(
                        data.getOrDefault("source", ""), data.getOrDefault("snapshot", ""), Instant.parse(at)));
    }

    boolean isEmpty() {
        return titles.getDocStats().maxDoc == 0;
    }

    /** Open files outlive their folder, so a deletion would go unseen until the next write. */
    void requireFolder() throws IOException {
        for (String part : List.of("titles", "facets")) {
            Path lock = folder.resolve(part).resolve(IndexWriter.WRITE_LOCK_NAME);
            if (!Files.exists(lock)) {
                throw new NoSuchFileException(lock.toString());
            }
        }
    }

    /** A large buffer spares a large index merges. In a small one it only makes the last writing out longer. */
    void fitBuffer() {
        int wanted = Math.max(FEWEST_MEGABYTES, titles.getDocStats().maxDoc / TITLES_PER_MEGABYTE);
        titles.getConfig().setRAMBufferSizeMB(Math.min(MOST_MEGABYTES, wanted));
    }

    void put(int id, TitleDocument title) throws IOException {
        titles.updateDocument(Schema.id(id), title.numbered(taxonomy));
    }

    void remove(int id) throws IOException {
        titles.deleteDocuments(Schema.id(id));
    }

    /** Writes out each thread's buffer at the same time, which a commit would do in turn. */
    void flushSideBySide() {
        IntStream.rangeClosed(0, ForkJoinPool.getCommonPoolParallelism())
                .parallel()
                .forEach(buffer -> {
                    try {
                        titles.flushNextBuffer();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    /** Lets searches see what has been put and removed. */
    void refresh() throws IOException {
        readers.maybeRefreshBlocking();
        read(index -> {
            facets.prepare(index);
            return true;
        });
    }

    /** The taxonomy goes first, so that the titles never name a value which it lacks. */
    void commit(String version, ChangeFeed.Position position) throws IOException {
        taxonomy.commit();
        titles.setLiveCommitData(Map.of(
                        "version",
                        version,
                        "source",
                        position.source(),
                        "snapshot",
                        position.snapshot(),
                        "at",
                        position.at().toString())
                .entrySet());
        titles.commit();
    }

    <T> T read(Reading<T> reading) throws IOException {
        SearcherAndTaxonomy index = readers.acquire();
        try {
            return reading.of(index);
        } finally {
            readers.release(index);
        }
    }

    @Override
    public void close() {
        IOUtils.closeWhileHandlingException(opened);
    }
}
