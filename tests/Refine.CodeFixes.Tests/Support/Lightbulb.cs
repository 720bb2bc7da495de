using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using Refine.Analyzer;

namespace Refine.CodeFixes.Tests;

/// <summary>Tests of fixes. Sources mark their diagnostics as <c>{|REF003:…|}</c>.</summary>
internal sealed class Lightbulb : CSharpCodeFixTest<RefineAnalyzer, RefineCodeFixProvider, DefaultVerifier>
{
    public Lightbulb()
    {
        Sources.Prepare(this);
        TestBehaviors = TestBehaviors.SkipGeneratedCodeCheck | TestBehaviors.SkipSuppressionCheck;

        // A fault in an inferred helper is reported with its type, and Fix All has tests of its own.
        CodeFixTestBehaviors = CodeFixTestBehaviors.SkipLocalDiagnosticCheck | CodeFixTestBehaviors.SkipFixAllCheck | CodeFixTestBehaviors.FixOne;
        FixedState.MarkupHandling = MarkupMode.Allow;
    }

    /// <summary>The titles that were offered for the first diagnostic.</summary>
    public List<string> Offered { get; } = [];

    /// <summary>Applies the first fix, or the one of the given kind, to members of a verified class.</summary>
    public static Task Fixes(string before, string after, string kind = "Best") =>
        new Lightbulb { TestCode = Sources.InClass(before), FixedCode = Sources.InClass(after), CodeActionEquivalenceKey = kind }.RunAsync();

    /// <summary>Asserts that no fix is offered whose title starts in some way.</summary>
    public static async Task DoesNotOffer(string title, string members)
    {
        var test = new Lightbulb { TestCode = Sources.InClass(members), FixedCode = Sources.InClass(members), CodeActionEquivalenceKey = "None" };
        await test.RunAsync();
        Assert.DoesNotContain(test.Offered, offered => offered.StartsWith(title, StringComparison.Ordinal));
    }

    protected override System.Collections.Immutable.ImmutableArray<CodeAction> FilterCodeActions(System.Collections.Immutable.ImmutableArray<CodeAction> actions)
    {
        Offered.AddRange(actions.Select(action => action.Title));
        return CodeActionEquivalenceKey == "None" ? [] : actions;
    }
}
