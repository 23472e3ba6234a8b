package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fitxa.accounts.Role;
import org.fitxa.jobs.Job;
import org.fitxa.jobs.JobKind;
import org.fitxa.jobs.Jobs;
import org.fitxa.jobs.Worker;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;

/** How far background work has come. */
@Needs(Role.CATALOGUER)
@Path("/staff/jobs")
public class JobPages {
    private static final int SHOWN = 50;

    private final Visitor visitor;
    private final Jobs jobs;
    private final Worker worker;

    public record Line(Job job, Text kind, Text state, boolean cancellable) {}

    @CheckedTemplate(basePath = "staff")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance jobs(List<Line> lines, boolean running);
    }

    JobPages(Visitor visitor, Jobs jobs, Worker worker) {
        this.visitor = visitor;
        this.jobs = jobs;
        this.worker = worker;
    }

    @GET
    public Response list() {
        List<Line> lines = jobs.latest(SHOWN).stream()
                .flatMap(job -> worker
                        .kindOf(job)
                        .map(kind -> new Line(
                                job,
                                kind.label(),
                                Message.of("jobs.state." + job.state().id()),
                                isCancellable(job)))
                        .stream())
                .toList();
        return visitor.page(
                Templates.jobs(lines, lines.stream().anyMatch(line -> line.job().state() == Job.State.RUNNING)));
    }

    private boolean isCancellable(Job job) {
        return (job.state() == Job.State.RUNNING || job.state() == Job.State.FAILED)
                && worker.kindOf(job).filter(JobKind::isCancellable).isPresent();
    }

    @POST
    @Needs(Role.SUPERVISOR)
    @Path("{id:[0-9]{1,18}}/{action:cancel|resume}")
    public Response change(@RestPath long id, @RestPath String action) {
        Job job = jobs.get(id);
        if (action.equals("resume")) {
            jobs.resume(id);
        } else if (isCancellable(job)) {
            jobs.cancel(id);
        }
        return Visitor.redirect("/staff/jobs");
    }
}
