using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Lowering;

// Every form of assignment, in the order of evaluation that C# gives it.
internal sealed partial class Lowerer
{
    /// <summary>The expression whose value is being stored, which says where a function's own faults are.</summary>
    private IOperation? _stored;

    private Term LowerAssignment(ISimpleAssignmentOperation assignment)
    {
        if (assignment.IsRef) return PlaceOf(assignment).Read();
        var place = PlaceOf(assignment.Target);
        var value = Snapshot(Lower(assignment.Value));
        StoreFrom(place, value, assignment.Value);
        return value;
    }

    private void StoreFrom(Place place, Term value, IOperation source)
    {
        _stored = source;
        place.Write(value, At(source));
        _stored = null;
    }

    private Term LowerCompound(ICompoundAssignmentOperation assignment)
    {
        if (assignment.OperatorMethod is { IsStatic: false } inPlace)
        {
            var target = ReceiverOf(assignment.Target, inPlace);
            Call(new(inPlace, target, [new(ValueOf(assignment.Value), At(assignment.Value))], At(assignment)));
            return target.Place?.Read() ?? target.Value.Term;
        }
        var (place, type) = (PlaceOf(assignment.Target), assignment.Target.Type);
        var left = new Value(place.Read(), type);
        var right = ValueOf(assignment.Value);
        if (type.IsDelegate() && assignment is { Target: IMemberReferenceOperation { Member: var state }, Parent: IExpressionStatementOperation } && unit.AnnotationsOf(state).Any(annotation => annotation.IsAboutFunction))
        {
            // Functions that each meet a contract meet it together.
            StoreFrom(place, assignment.OperatorKind == BinaryOperatorKind.Add ? Ite(IsNull(right.Term) & !IsNull(left.Term), left.Term, right.Term) : Ite(AnyTruth(), left.Term, Builtins.Null), assignment.Value);
            return 0;
        }
        bool isShift = assignment.OperatorKind is BinaryOperatorKind.LeftShift or BinaryOperatorKind.RightShift or BinaryOperatorKind.UnsignedRightShift;
        var operands = assignment.OperatorMethod?.Parameters[0].Type ?? (type.Unwrapped()?.TypeKind == TypeKind.Enum || type.IsString() || type.IsDelegate() ? type : isShift ? Promoted(type.Unwrapped()) : right.Type);
        var outcome = assignment.OperatorMethod?.ReturnType ?? (right.Type.IsString() ? right.Type : operands);
        if (assignment.IsLifted) (operands, outcome) = (NullableOf(operands), NullableOf(outcome));
        if (!outcome.IsString() || assignment.OperatorMethod is not null) left = new(Convert(left, operands, assignment.InConversion.MethodSymbol, assignment.IsChecked, assignment), operands);
        var result = new Value(Operate(new(assignment.OperatorKind, assignment.OperatorMethod, assignment.IsLifted, assignment.IsChecked, outcome, assignment, assignment.Target, assignment.Value), left, right), outcome);
        var stored = Snapshot(Convert(result, type, assignment.OutConversion.MethodSymbol, assignment.IsChecked, assignment));
        place.Write(stored, At(assignment));
        return stored;
    }

    private ITypeSymbol? Promoted(ITypeSymbol? type) => type.Range()?.Size < Interval.Int32.Size ? _world.Int : type;

    private ITypeSymbol? NullableOf(ITypeSymbol? type) => type is { IsValueType: true } && !type.IsNullable() ? _world.Compilation.GetSpecialType(SpecialType.System_Nullable_T).Construct(type) : type;

    private Term LowerStep(IIncrementOrDecrementOperation step)
    {
        if (step.OperatorMethod is { IsStatic: false } inPlace)
        {
            var target = ReceiverOf(step.Target, inPlace);
            Call(new(inPlace, target, [], At(step)));
            return target.Place?.Read() ?? target.Value.Term;
        }
        var (place, type) = (PlaceOf(step.Target), step.Target.Type);
        var before = place.Read();
        var after = Snapshot(step.IsLifted ? Choose(IsNull(before), Sort.Int, () => Builtins.Null, () => Apply(Builtins.Some, Next(Unwrap(new(before, type))))) : Next(new(before, type)));
        place.Write(after, At(step));
        return step.IsPostfix ? before : after;

        Term Next(Value value) => step.OperatorMethod is { } method && !value.Type.IsNumeric() ? Call(method, null, At(step), value)
            : !value.Type.IsNumeric() ? Any(value.Type, Quote(step))
            : Operate(new(step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract, null, false, step.IsChecked, value.Type, step, step.Target, step),
                value, new(value.Type.Format() is { } format ? Float(FloatOp.FromInteger, format, 1) : 1, value.Type));
    }

    private Term LowerCoalesceAssignment(ICoalesceAssignmentOperation assignment)
    {
        var (place, type) = (PlaceOf(assignment.Target), assignment.Target.Type);
        var present = new Value(place.Read(), type);
        return Choose(IsAbsent(present), assignment.Type.Sort(), () =>
        {
            var value = new Value(Snapshot(Lower(assignment.Value)), assignment.Value.Type);
            StoreFrom(place, type.IsNullable() && !value.Type.IsNullable() ? Apply(Builtins.Some, value.Term) : value.Term, assignment.Value);
            return value.Term;
        }, () => assignment.Type.IsNullable() ? present.Term : Unwrap(present).Term);
    }

    private Term LowerEventAssignment(IEventAssignmentOperation change)
    {
        if (change.EventReference is not IEventReferenceOperation reference || (change.Adds ? reference.Event.AddMethod : reference.Event.RemoveMethod) is not { } accessor) return LowerUnknown(change);
        var receiver = reference.Instance is null ? null : ReceiverOf(reference.Instance, accessor);
        return Call(new(accessor, receiver, [new(ValueOf(change.HandlerValue), At(change.HandlerValue)) { Source = change.HandlerValue }], At(change)));
    }

    /// <summary>The targets are evaluated, then the value is taken apart, and then the parts are stored.</summary>
    private Term LowerDeconstruction(IDeconstructionAssignmentOperation assignment)
    {
        var targets = TargetsOf(assignment.Target);
        var info = assignment.Syntax is AssignmentExpressionSyntax syntax ? assignment.SemanticModel?.GetDeconstructionInfo(syntax) : null;
        var source = assignment.Value is IConversionOperation { Operand.Type: not null, OperatorMethod: null, IsImplicit: true } conversion && conversion.Operand is not ITupleOperation ? conversion.Operand : assignment.Value;
        return StoreParts(targets, ValueOf(source), info, source);
    }

    private Term StoreParts(Target targets, Value whole, DeconstructionInfo? info, IOperation source)
    {
        var stores = new List<Action>();
        var result = Split(targets, whole, info, source);
        foreach (var store in stores) store();
        return result;

        Term Split(Target target, Value value, DeconstructionInfo? how, IOperation origin)
        {
            if (target.Parts is null)
            {
                var converted = Snapshot(Convert(value, target.Type, how?.Conversion?.MethodSymbol is { } method && !Types.Same(value.Type, target.Type) ? method : null, false, origin));
                stores.Add(() => target.Place!.Write(converted, At(origin)));
                return converted;
            }
            var parts = Deconstruct(value, how?.Method, target.Parts.Count, At(origin));
            return Tuple([.. target.Parts.Select((part, i) => Split(part, parts[i], how is { Nested.IsDefault: false } outer && i < outer.Nested.Length ? outer.Nested[i] : null, (origin.WithoutConversions() as ITupleOperation)?.Elements.ElementAtOrDefault(i) ?? origin))]);
        }
    }

    private Target TargetsOf(IOperation target) => (target is IDeclarationExpressionOperation declaration ? declaration.Expression : target) is ITupleOperation tuple
        ? new(null, tuple.Type, [.. tuple.Elements.Select(TargetsOf)])
        : new(PlaceOf(target), target.Type, null);

    private List<Value> Deconstruct(Value whole, IMethodSymbol? method, int count, Location site)
    {
        if (whole.Type.IsTuple() && Layouts.TupleTypes(whole.Type!) is var types && types.Count == count) return [.. types.Select((type, i) => new Value(Known(Layouts.Tuple(count).Select(whole.Term, i), type), type))];
        if (method is null) return [.. Enumerable.Range(0, count).Select(_ => new Value(Any(null, null), null))];
        Dereference(whole);
        if ((method.IsImplicitlyDeclared || method.HasAttribute("CompilerGeneratedAttribute")) && method.Parameters.Select(parameter => Names.MembersOf(whole.Type, parameter.Name).FirstOrDefault()).ToList() is var members && members.TrueForAll(found => found is IPropertySymbol or IFieldSymbol))
            return [.. members.Select(part => new Value(ReadMember(whole, part!, site), part.TypeOf()))];
        var outputs = method.Parameters.Skip(method.IsStatic ? 1 : 0).Select(parameter => (Variable: NewVariable(parameter.Type), parameter.Type)).ToList();
        List<Argument> arguments = [.. outputs.Select(output => new Argument(new(0, output.Type), site) { Place = new(() => 0, (value, _) => Emit(new Assign(output.Variable, value))) })];
        Call(method.IsStatic ? new(method, null, [new(whole, site), .. arguments], site) : new CallSite(method, new(whole, site), arguments, site));
        return [.. outputs.Select(output => new Value(Snapshot(output.Variable), output.Type))];
    }

    private Term ReadMember(Value owner, ISymbol part, Location site) => part is IPropertySymbol property && (!_world.Layouts.IsStored(property) || property.IsOverridable()) && _world.Layouts.PartOf(owner.Type!, part) < 0
        ? property.Getter() is { } getter ? Call(getter, owner, site) is var read && property.RefKind != RefKind.None ? PlaceAt(read, property.Type).Read() : read : Any(property.Type, null)
        : ReadState(owner, part);

    private sealed record Target(Place? Place, ITypeSymbol? Type, IReadOnlyList<Target>? Parts);
}
