namespace Refine.Analyzer.Lowering;

// The library members that are part of the logic, and so cannot be given by a specification.
internal sealed partial class Lowerer
{
    /// <summary>Null if the member is not one of them.</summary>
    private Term? LowerIntrinsic(CallSite call)
    {
        var (method, type) = (call.Method, call.Method.ContainingType);
        if (method.MethodKind == MethodKind.Constructor) return TryConstruct(call);
        var arguments = call.Arguments.Select(argument => argument.Value).ToList();
        if (type.Is("Proof", "Refine") && method.Name == "Implies") return Implies(arguments[0].Term, arguments[1].Term);
        if (method is { Name: "Deconstruct", IsImplicitlyDeclared: true } && call.Receiver is { Place: null } whole && method.Parameters.All(parameter => Names.MembersOf(whole.Value.Type, parameter.Name).Any())
            && call.Arguments.All(argument => argument.Place is not null && argument.Source is not null))
        {
            foreach (var (part, argument) in Deconstruct(whole.Value, method, arguments.Count, call.Site).Zip(call.Arguments, (part, argument) => (part, argument)).ToList()) argument.Place!.Write(part.Term, argument.Site);
            return 0;
        }
        if (!type.IsLibrary() || call.Arguments.Any(argument => argument.Place is not null)) return null;
        if (call.Receiver is null) return LowerStaticIntrinsic(call, arguments);

        var self = call.Receiver.Value with { Term = call.Receiver.Place?.Read() ?? call.Receiver.Value.Term };
        if (method.MethodKind == MethodKind.PropertyGet && Intrinsics.IsSize(_world, method.AssociatedSymbol!))
        {
            var size = Snapshot(Collections.Count(self.Type.ContainerOf() == Container.None || !self.Type.IsLibrary() && self.Type is not IArrayTypeSymbol ? self with { Type = type } : self, Machine.Heap));
            Assume(Within(size, self.Type.IsSpan() || self.Type.ContainerOf() == Container.None ? new(0, int.MaxValue) : Interval.Lengths));
            return size;
        }
        if (type.IsNullable()) return LowerNullableMember(call, self, arguments);
        if (type.ContainerOf() == Container.Map) return LowerMapMember(call, self, arguments);
        return (method.Name, arguments.Count) switch
        {
            ("GetLength", 1) or ("GetUpperBound", 1) when self.Type is IArrayTypeSymbol array => ExtentOf(call, self, array.Rank) - (method.Name == "GetLength" ? 0 : 1),
            ("GetLowerBound", 1) when self.Type is IArrayTypeSymbol array && ExtentOf(call, self, array.Rank) is not null => 0,
            ("Clone", 0) when self.Type is IArrayTypeSymbol array => array.Rank == 1 ? CopyOf(self, (0, Length(self.Term))) : CopyOfGrid(self, array.Rank),
            ("get_LongLength", 0) when self.Type is IArrayTypeSymbol => Length(self.Term),
            ("HasFlag", 1) when call.Receiver.Source?.WithoutConversions().Type is { TypeKind: TypeKind.Enum } flags && Types.Same(call.Arguments[0].Source?.WithoutConversions().Type, flags)
                && TypeTests.Narrow(arguments[0], flags) is var flag => Eq(BitAnd(TypeTests.Narrow(self, flags), flag), flag),
            ("GetType", 0) when !TypeTests.IsOpen(self.Type) => Any(method.ReturnType, null),
            _ when type.IsBig() && method.AssociatedSymbol is { } property => Numbers.OfBigInteger(property.Name, self.Term),
            _ => null,
        };
    }

    private Term ExtentOf(CallSite call, Value array, int rank)
    {
        var dimension = call.Arguments[0].Value.Term;
        if (Within(dimension, new(0, rank - 1)) is { IsTrue: false } fits) Check(fits, "REF006", call.Arguments[0].Site, $"The dimension must be from 0 to {rank - 1}.", OutOfBounds);
        return Intrinsics.Extent(array, dimension);
    }

    private Term? LowerStaticIntrinsic(CallSite call, List<Value> arguments)
    {
        var (method, type) = (call.Method, call.Method.ContainingType);
        if (arguments.Count == 1 && type.Format() is { } format && Numbers.OfFloat(method.Name, arguments[0].Term, format) is { } test) return test;
        if (type.IsBig() && arguments.Count > 0 && Numbers.OfIntegers(method.Name, [.. arguments.Select(argument => argument.Term)]) is { } number) return number;
        if (type.SpecialType == SpecialType.System_Object && method.Name == "ReferenceEquals")
            return AreOneObject(arguments[0] with { Type = call.Arguments[0].Source?.WithoutConversions().Type }, arguments[1] with { Type = call.Arguments[1].Source?.WithoutConversions().Type });
        if (type.SpecialType == SpecialType.System_Enum && method is { Name: "IsDefined", TypeArguments.Length: 1 } && method.TypeArguments[0] is { TypeKind: TypeKind.Enum } tested && _world.IsSource(tested)) return IsNamed(arguments[0].Term, tested);
        if (type.IsTask() && method.Name == "FromResult") return Apply(FinishedTask, arguments[0].Term);
        if (method.Name == "Create" && method.ReturnType.IsTuple() && arguments.Count is > 1 and < 8) return Tuple([.. arguments.Select(argument => argument.Term)]);
        if (method.Name == "Create" && method.ReturnType.ContainerOf() == Container.Map && method.OriginalDefinition.Parameters.All(parameter => parameter.Type is ITypeParameterSymbol) && arguments.TrueForAll(argument => argument.Type.IsInert()))
            return Snapshot(arguments.Aggregate(Builtins.EmptyMap.Term, (set, item) => Apply(Builtins.MapWith, set, item.Term, 0)));
        if (type.Is("Contract", "System.Diagnostics.Contracts") && method.Name == "Requires") return 0;
        return null;
    }

    private static Term IsNamed(Term value, ITypeSymbol type) => Or(type.GetMembers().OfType<IFieldSymbol>().Select(field => Types.Constant(field.ConstantValue)).OfType<Term>().Select(named => Eq(value, named)));

    private Term? LowerNullableMember(CallSite call, Value self, List<Value> arguments)
    {
        switch (call.Method.Name)
        {
            case "get_HasValue":
                return !IsNull(self.Term);
            case "get_Value":
                Require(!IsNull(self.Term), "System.InvalidOperationException");
                return Unwrap(self).Term;
            case "GetValueOrDefault":
                return Choose(IsNull(self.Term), call.Method.ReturnType.Sort(), () => arguments.Count == 1 ? arguments[0].Term : ZeroOf(call.Method.ReturnType, call.Site), () => Unwrap(self).Term);
            default:
                return null;
        }
    }

    private Term? LowerMapMember(CallSite call, Value self, List<Value> arguments)
    {
        var (name, item) = (call.Method.Name, Collections.ItemType(self.Type));
        if (name == "get_Item")
        {
            const string Missing = "System.Collections.Generic.KeyNotFoundException";
            Check(Collections.HasKey(self, arguments[0].Term, Machine.Heap), "REF006", call.Arguments[0].Site, "The dictionary must have this key.", Missing);
            return Known(Collections.At(self, arguments[0].Term, Machine.Heap), item);
        }

        // Adding a key again throws, unless the value is the same.
        if (name == "Add" && arguments.Count == 2) Emit(new MayThrow());
        foreach (var argument in arguments) Publish(argument);
        var key = Collections.KeyType(self.Type);
        bool hasPlainKeys = key is ITypeParameterSymbol || HasPlainEquality(key, 0) || (key is { IsReferenceType: true, IsSealed: true } && key.AndBases().All(super => super.SpecialType == SpecialType.System_Object || super.GetMembers("Equals").IsEmpty)) || key.IsInert() && key.Format() is null;
        return hasPlainKeys && Maps.Call(self.Type!, name == "Add" && arguments.Count == 2 ? "SetItem" : name, self.Term, [.. arguments.Select((argument, i) => argument with { Type = call.Arguments[i].Source?.WithoutConversions().Type ?? argument.Type })], 0) is { } result ? Snapshot(result) : null;
    }
}
