using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Refine.Analyzer.Reporting;
using Refine.CodeFixes.Fixes;

namespace Refine.CodeFixes;

/// <summary>Offers the fixes that were seen to work. They share one provider so that their order is ours: <c>dotnet format</c> applies the first.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(RefineCodeFixProvider)), Shared]
public sealed class RefineCodeFixProvider : CodeFixProvider
{
    /// <summary>The equivalence key of the first fix, whatever its kind. Each other fix has its kind as its key.</summary>
    internal const string Best = "Best";

    /// <summary>Best first.</summary>
    internal static readonly ImmutableArray<IFix> Fixes = ImmutableArray.Create<IFix>(
        new CorrectName(),
        new SafeMidpoint(),
        new MoveBoundary(),
        new WidenFirst(),
        new CheckArithmetic(),
        new AddPostcondition(),
        new AddPrecondition(),
        new AddConditionalPrecondition(),
        new AddGuard(),
        new NonNegativeRemainder(),
        new ShiftByOne(),
        new SwapArguments(),
        new StrengthenTest(),
        new UseDefault(),
        new ClampValue(),
        new SkipUnless(),
        new CountFromOffset(),
        new TestFirst(),
        new InvertTest(),
        new ThrowInPlace(),
        new AddDecreases());

    public override ImmutableArray<string> FixableDiagnosticIds { get; } = Rules.All.Select(rule => rule.Id).Where(id => Fixes.Any(fix => fix.Handles(id))).ToImmutableArray();

    public override FixAllProvider GetFixAllProvider() => OneAfterAnother.Instance;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            var span = diagnostic.Location.SourceSpan;
            if (await Fault.FindAsync(context.Document, diagnostic.Id, found => found == span, span.Start, context.CancellationToken).ConfigureAwait(false) is not { } fault) continue;
            var offered = new HashSet<string>();
            foreach (var fix in Fixes.Where(fix => fix.Handles(diagnostic.Id)))
            {
                if (await fix.FindAsync(fault).ConfigureAwait(false) is not { } change || !offered.Add(change.Title)) continue;
                context.RegisterCodeFix(CodeAction.Create(change.Title, _ => Task.FromResult(change.ApplyTo(fault.Solution)), offered.Count == 1 ? Best : fix.GetType().Name), diagnostic);
            }
        }
    }
}
