namespace Refine.Analyzer.Lowering;

// Statements and jumps.
internal sealed partial class Lowerer
{
    /// <summary>Where each label is, and inside how many <c>finally</c> blocks.</summary>
    private readonly Dictionary<ILabelSymbol, (Block Block, int Depth)> _labels = new(SymbolEqualityComparer.Default);

    private Block LabelFor(ILabelSymbol label) => (_labels[label] = (NewBlock(), _finallies.Count)).Item1;

    private void DeclareLabels(IOperation statement)
    {
        for (var next = statement; next is ILabeledOperation labeled; next = labeled.Operation!) LabelFor(labeled.Label);
    }

    private void LowerStatement(IOperation? statement)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        World.Cancellation.ThrowIfCancellationRequested();
        if (statement is not null && !TryLowerStatement(statement)) Lower(statement);
    }

    private void LowerStatements(ImmutableArray<IOperation> statements, int from = 0)
    {
        for (int i = from; i < statements.Length; i++)
        {
            if (statements[i] is not IUsingDeclarationOperation declaration)
            {
                LowerStatement(statements[i]);
                continue;
            }
            LowerUsing(declaration.DeclarationGroup, declaration.IsAsynchronous, () =>
            {
                foreach (var later in statements.Skip(i + 1)) DeclareLabels(later);
                LowerStatements(statements, i + 1);
            });
            return;
        }
    }

    private bool TryLowerStatement(IOperation statement)
    {
        switch (statement)
        {
            case IMethodBodyBaseOperation body:
                LowerStatement(body.BlockBody ?? body.ExpressionBody);
                break;
            case IBlockOperation block:
                Declare(block.Locals);
                foreach (var inner in block.Operations) DeclareLabels(inner);
                LowerStatements(block.Operations);
                break;
            case IExpressionStatementOperation expression:
                Lower(expression.Operation);
                break;
            case IVariableDeclarationGroupOperation or IVariableDeclarationOperation:
                foreach (var part in statement.ChildOperations) LowerStatement(part);
                break;
            case IVariableDeclaratorOperation declarator:
                LowerDeclarator(declarator);
                break;
            case IConditionalOperation { Type: null } choice:
                If(Lower(choice.Condition), () => LowerStatement(choice.WhenTrue), () => LowerStatement(choice.WhenFalse));
                break;
            case ISwitchOperation choice:
                LowerSwitch(choice);
                break;
            case IWhileLoopOperation loop:
                LowerWhile(loop);
                break;
            case IForLoopOperation loop:
                LowerFor(loop);
                break;
            case IForEachLoopOperation loop:
                LowerForEach(loop);
                break;
            case ILabeledOperation labeled:
                FlowInto(_labels.TryGetValue(labeled.Label, out var label) ? label.Block : LabelFor(labeled.Label));
                if (unit.MustTerminate(member)) Current.Termination = TerminationOf(labeled, []);
                LowerStatement(labeled.Operation);
                break;
            case IBranchOperation branch when _labels.TryGetValue(branch.Target, out var target):
                Unwind(target.Depth, () => End(new Jump(target.Block)));
                break;
            case IReturnOperation { Kind: OperationKind.YieldReturn, ReturnedValue: { } element }:
                LowerYield(element);
                break;
            case IReturnOperation exit:
                LowerReturn(exit);
                break;
            case ITryOperation attempt:
                LowerTry(attempt);
                break;
            case IUsingOperation scope:
                Declare(scope.Locals);
                LowerUsing(scope.Resources, scope.IsAsynchronous, () => LowerStatement(scope.Body));
                break;
            case ILockOperation section:
                Lower(section.LockedValue);
                LowerStatement(section.Body);
                break;
            case ILocalFunctionOperation function when !storage.IsReferenced(function.Symbol) && function.Body is not null:
                Emit(new Leak(Forward(function.Symbol, function.Symbol, null, At(function))));
                break;
            case ILocalFunctionOperation or IEmptyOperation or IBranchOperation:
                break;
            default:
                return false;
        }
        return true;
    }

    private void LowerDeclarator(IVariableDeclaratorOperation declarator)
    {
        if (declarator.GetVariableInitializer()?.Value is not { } value) return;
        if (declarator.Symbol.RefKind != RefKind.None)
        {
            Emit(new Assign(VariableOf(declarator.Symbol), AddressOf(value, declarator.Symbol.RefKind == RefKind.Ref)));
            return;
        }
        var initial = new Value(Lower(value), declarator.Symbol.Type);
        BeginTable(declarator.Symbol, initial, value);
        PlaceOfVariable(declarator.Symbol, true).Write(initial.Term, At(value));
    }

    private void LowerReturn(IReturnOperation exit)
    {
        if (_leaveTypeInitializer is not null)
        {
            Unwind(0, _leaveTypeInitializer);
            return;
        }
        if (exit.ReturnedValue is not { } source)
        {
            Unwind(0, () => Leave(null, exit.IsImplicit ? ClosingBrace : At(exit)));
            return;
        }
        if (Method.RefKind == RefKind.Ref && source is IFieldReferenceOperation { Field: var exposed } && _world.Contracts.InvariantsOf(exposed.ContainingType).Any(invariant => invariant.Syntax?.DescendantTokens().Any(token => token.ValueText == exposed.Name) == true))
            Fault("REF008", At(source), $"An invariant names '{exposed.Name}', so no reference to it may be returned.");
        var value = Method.RefKind == RefKind.None ? Lower(source) : AddressOf(source, Method.RefKind == RefKind.Ref);
        var kept = NewSymbol(_finallies.Count == 0 ? SymbolKind.Temporary : SymbolKind.Variable, value.Sort);
        Emit(new Assign(kept, value));
        Unwind(0, () => Leave(new(Snapshot(kept), Method.IsAsync ? ResultTypeOf(Method) : Method.ReturnType), At(source), source));
    }

    private void LowerYield(IOperation element)
    {
        var value = ValueOf(element);
        if (purpose != Purpose.Definition) ProveYielded(value, At(element));
        if (_later is not null) Prove(Apply(Builtins.Holds, _later, value.Term), null);
        Publish(value);
        Suspend(At(element));

        // The consumer may stop here, which runs the finally blocks.
        if (_finallies.Count > 0) If(Abstract(Sort.Bool, AnyTruth, () => False), () => Unwind(0, () =>
        {
            ProveInvariant(At(element), "when the sequence is abandoned here");
            End(new Stop());
        }));
    }
}
