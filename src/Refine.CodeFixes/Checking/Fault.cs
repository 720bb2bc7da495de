using Refine.Analyzer.Semantics;

namespace Refine.CodeFixes.Checking;

/// <summary>A diagnostic to be fixed, and the means to try fixes on it.</summary>
internal sealed class Fault(Document document, SemanticModel model, Snapshot type, Diagnostic diagnostic, Verifier verifier)
{
    public Solution Solution => document.Project.Solution;

    public SemanticModel Model => model;

    public World World => type.Checker.World;

    public Diagnostic Diagnostic => diagnostic;

    /// <summary>What is underlined, with the casts around it. The checker looks through those that keep the value.</summary>
    public SyntaxNode Node { get; } = model.SyntaxTree.GetRoot().FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true).AncestorsAndSelf().First(node => node.Parent is not CastExpressionSyntax);

    /// <summary>The call or element access that takes what is underlined, as an argument or as the receiver.</summary>
    public ExpressionSyntax? Taker => Node.Parent switch
    {
        ArgumentSyntax argument => argument.Parent!.Parent as ExpressionSyntax,
        MemberAccessExpressionSyntax called when called.Expression == Node => called.Parent as InvocationExpressionSyntax,
        _ => null,
    };

    public Slice Slice => field ??= new(Node);

    public List<ExpressionSyntax> Needs => field ??= Conditions.Needs.Of(this);

    /// <summary>The statement of a block that holds the fault. There is none in a lambda's expression.</summary>
    public StatementSyntax? Statement => Slice.Around.TakeWhile(node => node is not AnonymousFunctionExpressionSyntax).OfType<StatementSyntax>().FirstOrDefault();

    /// <summary>The member whose run fails. It is a caller when the fault lies in an inferred helper.</summary>
    public Member? Entry => field ??= diagnostic.Property("Entry") is { } id
        ? Member.Of(World.AndNested(type.Type).SelectMany(nested => nested.GetMembers()).FirstOrDefault(member => member.GetDocumentationCommentId() == id), model.Compilation) : null;

    /// <summary>The diagnostic with some id that starts within a span, checked afresh. Null if there is none now.</summary>
    public static async Task<Fault?> FindAsync(Document document, string id, Func<TextSpan, bool> isAt, int position, CancellationToken cancellation)
    {
        var verifier = new Verifier(document.Project.Solution, cancellation);
        return await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is { } model && await verifier.BeforeAsync(model.SyntaxTree, position).ConfigureAwait(false) is { } type
            && type.Diagnostics.FirstOrDefault(found => found.Id == id && found.Location.SourceTree == model.SyntaxTree && isAt(found.Location.SourceSpan)) is { } diagnostic
                ? new(document, model, type, diagnostic, verifier) : null;
    }

    /// <summary>Conditions on entry that remove the fault. They may break a caller. The verifier remembers its trials, so asking again is cheap.</summary>
    public async Task<IReadOnlyList<ExpressionSyntax>?> PreconditionsAsync() => Entry is { } entry ? await new Abduction(this, entry.Require).OnEntryAsync(entry).ConfigureAwait(false) : null;

    public Task<Trial?> TryAsync(Change change) => verifier.TryAsync(change, diagnostic);

    public async Task<bool> IsFixedByAsync(Change change) => await TryAsync(change).ConfigureAwait(false) is { Succeeds: true };

    public async Task<Change?> FirstThatWorksAsync(IEnumerable<Change> candidates)
    {
        foreach (var candidate in candidates)
            if (await IsFixedByAsync(candidate).ConfigureAwait(false)) return candidate;
        return null;
    }
}
