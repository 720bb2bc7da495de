using Refine.Core.Calculus;
using Refine.Core.Logic;

namespace Refine.Core.Tests.Support;

/// <summary>Builds small procedures of the core calculus.</summary>
internal static class Programs
{
    public static Symbol Variable(string name) => new(name, SymbolKind.Variable) { Display = name, IsNumber = true };

    public static Term Constant(string name, int stamp = 0) => new Symbol(name, SymbolKind.Constant) { Stamp = stamp };

    public static Obligation Claim(string name) => new(new("CHECK", name), name);

    public static Block BlockOf(Exit exit, params Statement[] statements) => BlockOf(null, exit, statements);

    public static Block BlockOf(Block? handler, Exit exit, params Statement[] statements)
    {
        var block = new Block(handler) { Exit = exit };
        block.Statements.AddRange(statements);
        return block;
    }

    public static Procedure Define(Symbol[] parameters, Block entry) => new("P", () => new(parameters, entry));

    /// <summary>The head of <c>while (test) { body } after</c>.</summary>
    public static Block While(Term test, Statement[] body, Block after)
    {
        var head = new Block(null);
        head.Exit = new Branch(test, BlockOf(new Jump(head), body), after);
        return head;
    }
}
