namespace Refine.CodeFixes.Checking;

/// <summary>What a change does to the types that it touches.</summary>
/// <param name="Remaining">The diagnostic that it was to remove, if that is still there.</param>
/// <param name="Added">What was not reported before, by the checker or the compiler.</param>
internal sealed record Trial(Diagnostic? Remaining, IReadOnlyList<Diagnostic> Added, Func<bool> IsDead)
{
    /// <summary>Whether it compiles, and its annotations make sense and can be met.</summary>
    public bool IsWellFormed => !Added.Any(diagnostic => diagnostic.Id is "REF010" or "REF012" || !diagnostic.Id.StartsWith("REF", StringComparison.Ordinal));

    /// <summary>A change that only keeps every run away from the fault mends nothing.</summary>
    public bool Mends => Remaining is null && IsWellFormed && !IsDead();

    public bool Succeeds => Added.Count == 0 && Mends;
}

/// <summary>Tries changes by compiling and checking the changed types.</summary>
internal sealed class Verifier(Solution solution, CancellationToken cancellation)
{
    private readonly Dictionary<(ProjectId, string), Snapshot?> _before = [];
    private readonly Dictionary<string, Trial?> _tried = [];

    public async Task<Snapshot?> BeforeAsync(SyntaxTree tree, int position) => await TypeAtAsync(tree, position).ConfigureAwait(false) is { } type ? await BeforeAsync(type).ConfigureAwait(false) : null;

    /// <summary>Null if the change cannot be made or checked. A refactoring has no diagnostic to remove.</summary>
    public async Task<Trial?> TryAsync(Change change, Diagnostic? target)
    {
        string key = $"{target} {string.Join("\n", change.Edits.Select(edit => $"{edit.Tree.FilePath} {edit.Span} {edit.Text}"))}";
        return _tried.TryGetValue(key, out var known) ? known : _tried[key] = await RunAsync(change, target).ConfigureAwait(false);
    }

    private async Task<Trial?> RunAsync(Change change, Diagnostic? target)
    {
        if (!change.FitsIn(solution)) return null;
        var changed = change.ApplyTo(solution);
        var places = change.Edits.Select(edit => (edit.Tree, edit.Span.Start));
        var (seen, added) = (new HashSet<(ProjectId, string)>(), new List<Diagnostic>());
        Func<bool> isDead = () => false;
        foreach (var (tree, position) in target is null ? places : places.Prepend((target.Location.SourceTree!, target.Location.SourceSpan.Start)))
        {
            if (await TypeAtAsync(tree, position).ConfigureAwait(false) is not { } type || !seen.Add(type)) continue;
            if (await BeforeAsync(type).ConfigureAwait(false) is not { } before || await Snapshot.TakeAsync(changed.GetProject(type.Project)!, type.Id, cancellation).ConfigureAwait(false) is not { } after) return null;
            var fresh = after.Diagnostics.ToList();
            foreach (var old in before.Diagnostics.Where(old => old != target))
                if (fresh.Find(now => IsSame(old, now)) is { } same) fresh.Remove(same);
            if (target is not null && seen.Count == 1)
            {
                if (fresh.Find(now => IsSame(target, now)) is { } remaining) return new(remaining, [.. fresh.Where(other => other != remaining)], isDead);
                var newTree = await changed.GetDocument(solution.GetDocumentId(tree))!.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false);
                var dead = new Lazy<bool>(() => target.Id != "REF010" && after.Checker.IsDead(after.Type, target.Id, newTree!, Moved(target)));
                isDead = () => dead.Value;
            }
            added.AddRange(fresh);
        }
        return new(null, added, isDead);

        TextSpan Moved(Diagnostic old) => change.Move(old.Location.SourceTree!, new(old.Location.SourceSpan.Start, 0));

        bool IsSame(Diagnostic old, Diagnostic now) => old.Id == now.Id && old.Location.SourceTree!.FilePath == now.Location.SourceTree!.FilePath && Moved(old).IntersectsWith(now.Location.SourceSpan.Start);
    }

    private async Task<Snapshot?> BeforeAsync((ProjectId Project, string Id) type) => _before.TryGetValue(type, out var known) ? known
        : _before[type] = await Snapshot.TakeAsync(solution.GetProject(type.Project)!, type.Id, cancellation).ConfigureAwait(false);

    private async Task<(ProjectId Project, string Id)?> TypeAtAsync(SyntaxTree tree, int position) =>
        solution.GetDocument(tree) is { } document && await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is { } model && Snapshot.TypeAt(model, position) is { } id ? (document.Project.Id, id) : null;
}
